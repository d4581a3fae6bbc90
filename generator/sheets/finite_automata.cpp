#include "generator/sheets/finite_automata.hpp"

#include "model/answer/states.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

Form states_as_symbols(const FiniteAutomaton& automaton, const StateSet& states) {
    return mapped(automaton.names(states), nonterminal);
}

std::string state_markup(const Writer& out, const std::string& name) {
    const Names members = members_of(name);
    const bool is_flat = all_of(members, [](const std::string& member) { return members_of(member) == Names{member}; });
    if (name == "-") return out.text("–");
    if (is_a_set_of_states(name) && is_flat) return out.set(mapped(members, nonterminal));
    return members == Names{name} ? out.name(name) : out.code(name);
}

}  // namespace

std::string table_of_moves(const Writer& out, const FiniteAutomaton& automaton) {
    std::vector<Names> rows = transition_table(automaton);
    const bool has_a_legend =
        any_of(automaton.states, [](const FiniteAutomaton::State& state) { return !state.subset.empty(); });
    for (std::size_t column = 0; column < rows[0].size(); ++column)
        rows[0][column] = column > 0 && column <= automaton.letters.size()
                              ? out.form(form_of({automaton.letters[column - 1]}))
                              : out.text(rows[0][column]);
    for (int state = 0; state < automaton.size(); ++state) {
        Names& row = rows[state + 1];
        const std::string marks = row[0].substr(0, row[0].size() - automaton.name(state).size());
        row = mapped(row, [&](const std::string& cell) { return state_markup(out, cell); });
        row[0] = out.text(marks) + state_markup(out, automaton.name(state)) +
                 (has_a_legend ? out.text(" = ") + state_markup(out, automaton.states[state].subset) : "");
    }
    return out.table(rows);
}

std::string finite_automaton_in_full(const Writer& out, const FiniteAutomaton& automaton, const std::string& name) {
    const Form starts = states_as_symbols(automaton, automaton.starts);
    const Message tuple = "finite-tuple"_message.with("name", name)
                              .with("states", slot::Set{states_as_symbols(automaton, automaton.all_states())})
                              .with("terminals", slot::Set{form_of(automaton.letters)})
                              .with("start", starts.size() == 1 ? SlotValue(starts) : SlotValue(slot::Set{starts}))
                              .with("finals", slot::Set{states_as_symbols(automaton, automaton.finals())});
    const std::string diagram = out.diagram(automaton);
    const bool is_only_drawn = out.notation.style == AutomatonNotation::Style::diagram && !diagram.empty();
    return out.paragraph(out.say(tuple)) + (is_only_drawn ? "" : table_of_moves(out, automaton)) + diagram;
}

std::string regular_in_full(const Writer& out, const Value& value, const Exercise& exercise) {
    if (value.is_regex()) return out.paragraph(out.code(regex_text(value.regex(), exercise.plus)));
    return table_of_moves(out, value.finite_automaton()) + out.diagram(value);
}

std::string reference_in_full(const Writer& out, const Exercise& exercise) {
    const Value& given = exercise.given;
    return out.paragraph(out.say("solve-from-reference"_message)) +
           (given.is_grammar() ? out.grammar(given.grammar()) : regular_in_full(out, given, exercise));
}

std::string explain(const Writer& out, const RegularStage& stage, Last result) {
    std::string text = out.heading(2, out.say(Message::of_family("regular-stage", stage.name))) +
                       out.paragraph(out.say(Message::of_family("regular-method", stage.name)));
    std::vector<Names> rows{mapped(stage.columns, [&](const Message& column) { return out.say(column); })};
    for (const Names& row : stage.rows)
        rows.push_back(mapped(row, [&](const std::string& cell) { return cell.empty() ? cell : out.code(cell); }));
    if (!stage.rows.empty()) text += out.table(rows);
    if (result == Last::left_out || stage.result.empty() || stage.result.is_regex()) return text;
    return text + (stage.result.is_grammar() ? out.grammar(stage.result.grammar())
                                             : table_of_moves(out, stage.result.finite_automaton()));
}

std::string explain(const Writer& out, const RegularWork& work, Last result) {
    std::string text;
    for (const RegularStage& stage : work.stages)
        text += explain(out, stage, &stage == &work.stages.back() ? result : Last::shown);
    return text;
}

}  // namespace cfgrade
