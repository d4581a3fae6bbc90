// The ε-closure of each state: E(p) = {p, q}, or a row for each state.
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/table_credit.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/named_cells.hpp"
#include "model/answer/states.hpp"
#include "model/regular/subsets.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

struct TypedClosure {
    Names members;
    Position at;
};

using TypedClosures = std::map<int, TypedClosure>;

/// "E(p)", "ε-closure({p})" and so on, or else the state that opens the line.
std::vector<CellName> closure_names_in(const Line& line, const KnownStates& known) {
    std::vector<CellName> names;
    const std::vector<NamedState> words = states_named_in(line.chars);
    for (const NamedState& word : words) {
        if (line[word.begin] != U'(' || word.begin == 0 || !known.state(word.name)) continue;
        const std::size_t begin =
            line.chars.find_last_of(U" ,;=∪", word.begin - (line[word.begin - 1] == U' ' ? 2 : 1)) + 1;
        if (is_among(line.from(begin).substr(0, word.begin - begin), "closure"_words) ||
            mentions(line.from(begin).substr(0, word.begin - begin), "closure"_words))
            names.push_back({{begin, word.end}, {{nonterminal(word.name), {}}}});
    }
    const bool opens_the_line = names.empty() && words.size() > 1 && words[0].begin < 3 && known.state(words[0].name);
    return opens_the_line ? std::vector<CellName>{{{words[0].begin, words[0].end}, {{nonterminal(words[0].name), {}}}}}
                          : names;
}

/// The last side of a calculation. Nothing if it is words.
std::optional<Names> closure_in(const LocatedText& value, const KnownStates& known) {
    const LocatedText last = value.split(U'=').back();
    const std::vector<NamedState> words = states_named_in(last.chars);
    if (words.empty() || last.has(U"∪")) return std::nullopt;
    const bool is_one_set = is_a_set_of_states(words[0].name) || words[0].name[0] == '[';
    if (is_one_set) return members_of(words[0].name);
    const auto is_a_name = [&](const NamedState& word) { return known.state(word.name) || word.name.size() < 3; };
    return all_of(words, is_a_name) ? std::optional(mapped(words, [](const NamedState& word) { return word.name; }))
                                    : std::nullopt;
}

Reading read_closures(const TraceTask& task) {
    const FiniteAutomaton& automaton = task.exercise.given.finite_automaton();
    const KnownStates known(automaton);
    std::vector<TypedClosures> attempts(1);
    for (const Line& line : task.lines) {
        if (line.size() > limits::table_row) throw InputError("table-row-too-long"_message, line.place());
        const std::vector<CellName> names = closure_names_in(line, known);
        CellEntries entries = statements_in(line, names, task.reader.alphabet());
        if (entries.empty() && names.size() == 1)
            entries.push_back({names[0].cells[0], {line.slice(names[0].span.end), line.place()}});
        for (const auto& [cell, entry] : entries) {
            const std::optional<Names> members = closure_in(entry.text, known);
            const int state = known.state(cell.first.name).value();
            if (members && attempts.back().contains(state) && attempts.size() < limits::doubts)
                attempts.push_back(attempts.back());
            if (members) attempts.back()[state] = {*members, entry.at};
        }
    }
    if (attempts[0].empty()) throw InputError("no-closure"_message);
    return last_attempt(attempts.size(), {}, [&](std::size_t i) {
        Reading reading{attempts[i]};
        for (const auto& [state, closure] : attempts[i]) {
            reading.lines.add(closure.at.line, true);
            reading.echo.push_back(
                "echo"_message.with("text", "E(" + automaton.name(state) + ") = {" + join(closure.members, ",") + "}"));
        }
        return reading;
    });
}

TraceCheck check_closures(const TraceTask& task, const Value& value) {
    const FiniteAutomaton& automaton = task.exercise.given.finite_automaton();
    const auto& typed = value.get<TypedClosures>();
    const KnownStates known(automaton);
    const Successors successors(automaton);
    TraceCheck check;
    TableTally tally;
    for (int state = 0; state < automaton.size(); ++state) {
        const StateSet right = successors.closure({state});
        const TypedClosure own = typed.contains(state) ? typed.at(state) : TypedClosure{};
        const Names strangers = filtered(
            own.members, [&](const std::string& name) { return !contains(right, known.state(name).value_or(-1)); });
        const StateSet lacking = without(
            right, mapped(own.members, [&](const std::string& name) { return known.state(name).value_or(-1); }));
        const bool is_right = strangers.empty() && lacking.empty();
        tally.add(is_right ? TableTally::Entry::right : TableTally::Entry::wrong, {right.size() == 1});
        if (is_right) continue;
        const Message fault = !strangers.empty()      ? "closure-has-stranger"_message.with("other", strangers[0])
                              : typed.contains(state) ? "closure-incomplete"_message
                                                      : "closure-left-out"_message;
        const Message hint =
            contains(lacking, state) ? "closure-has-its-state"_message : "closure-follows-chains"_message;
        check.add({own.at, fault.with("state", automaton.name(state)),
                   "echo"_message.with("text", "E(" + automaton.name(state) + ") = " + subset_name(automaton, right)),
                   typed.contains(state) && strangers.empty() ? std::vector{hint} : std::vector<Message>{}});
    }
    if (check.fault) check.credit = tally.credit("share-of-sets"_message);
    return check;
}

}  // namespace

TaskChecker epsilon_closures_checker() {
    return {.task = {.name = "epsilon-closures", .needs = Task::Needs::finite_automaton, .symbols = {"{", "}"}},
            .exact = {read_closures, check_closures},
            .grid = closure_grid};
}

}  // namespace cfgrade
