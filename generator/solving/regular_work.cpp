#include "generator/solving/regular_work.hpp"

#include "checker/forms/finite_properties.hpp"
#include "checker/forms/properties.hpp"
#include "generator/solving/route.hpp"
#include "model/answer/states.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/linear_grammars.hpp"
#include "model/regular/minimisation.hpp"
#include "model/regular/operations.hpp"
#include "model/regular/subsets.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

RegularStage positions_of(const Regex& regex) {
    const FiniteAutomaton made = position_automaton(regex);
    const Successors successors(made);
    RegularStage stage{
        "positions", made, {"column-position"_message, "column-reads"_message, "column-followers"_message}};
    const Regex::Nodes letters =
        filtered(regex.nodes, [](const Regex::Node& node) { return node.kind == Regex::Kind::letter; });
    for (int state = 0; state < made.size(); ++state) {
        StateSet followers;
        for (int letter = 0; letter < made.letter_count(); ++letter)
            append(followers, successors.step({state}, letter));
        stage.rows.push_back({made.name(state),
                              state == 0 ? "-" : letter_text(regex.letters, letters[state - 1].letter),
                              subset_name(made, sorted(followers))});
    }
    return stage;
}

bool has_finite_property(const FiniteAutomaton& automaton, const std::string& name) {
    return check_finite_property(name, automaton).holds();
}

}  // namespace

std::size_t size_of_regular(const Value& value) {
    return value.is_regex() ? value.regex().size() : value.finite_automaton().moves.size();
}

RegularStage closures_of(const FiniteAutomaton& automaton) {
    RegularStage stage{"closures", {}, {"column-state"_message, "column-closure"_message}};
    const Successors successors(automaton);
    for (const int state : automaton.all_states())
        stage.rows.push_back({automaton.name(state), subset_name(automaton, successors.closure({state}))});
    return stage;
}

RegularStage rounds_of(const FiniteAutomaton& automaton) {
    const std::vector<Partition> rounds = refinements(automaton);
    RegularStage stage{
        "rounds", quotient(automaton, rounds.back()), {"column-round"_message, "column-classes"_message}};
    for (const Partition& round : rounds) {
        const Names classes =
            mapped(classes_of(round), [&](const StateSet& members) { return subset_name(automaton, members); });
        stage.rows.push_back({std::to_string(stage.rows.size()), join(classes, " ")});
    }
    return stage;
}

void RegularWork::add(RegularStage stage) {
    if (!stage.result.empty()) value = stage.result;
    if (value.is_finite_automaton() &&
        (automaton().states.size() > limits::states || automaton().moves.size() > limits::rules))
        throw TooLarge("too-many-subsets"_message.with("limit", limits::states));
    stages.push_back(std::move(stage));
}

void RegularWork::to_automaton() {
    if (value.is_regex()) add(positions_of(value.regex()));
    if (!value.is_grammar()) return;
    const std::optional<FiniteAutomaton> made = finite_automaton_of(value);
    if (!made) throw InputError("not-plainly-regular"_message);
    const bool is_right = all_of(value.grammar().rules, [](const Rule& rule) { return is_right_linear(rule.body); });
    const auto can_be_typed = [](const FiniteAutomaton::State& state) {
        return state_name(to_code_points(state.name)) == state.name &&
               state_end(to_code_points(state.name), 0) == to_code_points(state.name).size();
    };
    add({is_right ? "from-right-linear" : "from-left-linear",
         all_of(made->states, can_be_typed) ? *made : numbered(*made, "q")});
}

void RegularWork::remove_epsilon_moves() {
    if (!has_epsilon_moves(automaton())) return;
    add(closures_of(automaton()));
    add({"no-epsilon", without_epsilon_moves(automaton())});
}

void RegularWork::determinise() {
    if (is_deterministic(automaton())) return;
    if (has_epsilon_moves(automaton())) add(closures_of(automaton()));
    add({"subsets", lettered(subset_automaton(automaton(), limits::states).automaton)});
}

void RegularWork::make_total() {
    if (!is_total(automaton())) add({"sink", with_a_sink(automaton())});
}

void RegularWork::minimise() {
    determinise();
    if (const StateSet reached = reachable_states(automaton()); std::ssize(reached) < automaton().size())
        add({"reachable", restricted_to(automaton(), reached)});
    if (!has_finite_property(automaton(), "minimal")) add(rounds_of(automaton()));
}

void RegularWork::establish(const Names& properties) {
    to_automaton();
    if (contains(properties, "deterministic") || contains(properties, "minimal")) determinise();
    if (contains(properties, "no-epsilon")) remove_epsilon_moves();
    if (contains(properties, "total")) make_total();
    if (contains(properties, "minimal")) minimise();
}

void RegularWork::apply(LanguageOperation operation, const FiniteAutomaton* second) {
    if (operation == LanguageOperation::none) return;
    to_automaton();
    if (operation == LanguageOperation::complement || operation == LanguageOperation::difference)
        establish({"deterministic", "total"});
    const bool unites_pairs =
        operation == LanguageOperation::set_union && is_deterministic(automaton()) && is_deterministic(*second);
    if (unites_pairs)
        add({"union-of-pairs", product(with_a_sink(automaton()), with_a_sink(*second), PairIsFinal::if_either)});
    else
        add({keyword(operation), result_of(operation, automaton(), second)});
}

void RegularWork::to_regex() {
    if (value.is_regex()) return;
    to_automaton();
    const FiniteAutomaton useful = trimmed(automaton());
    std::vector<Elimination> steps;
    RegularStage stage{"elimination",
                       regex_of(useful, &steps),
                       {"column-removed"_message, "column-edge"_message, "column-label"_message}};
    const auto name = [&](int state) {
        return state == Elimination::entry  ? useful.fresh_name("s")
               : state == Elimination::exit ? useful.fresh_name("f")
                                            : useful.name(state);
    };
    for (const Elimination& step : steps) {
        for (const auto& edge : step.edges)
            stage.rows.push_back({&edge == step.edges.data() ? name(step.state) : "",
                                  name(edge.from) + " → " + name(edge.to), regex_text(edge.label)});
    }
    add(std::move(stage));
}

void RegularWork::to_grammar(const Names& properties) {
    const Names forms = filtered(Names{"strictly-regular", "left-linear", "right-linear"},
                                 [&](const std::string& form) { return contains(properties, form); });
    const std::string form = forms.empty() ? "right-linear" : forms[0];
    if (value.is_grammar() &&
        (forms.empty() || !finite_automaton_of(value) || check_property(form, value.grammar(), {}).holds()))
        return;
    to_automaton();
    if (form == "strictly-regular") remove_epsilon_moves();
    const FiniteAutomaton useful = trimmed(automaton());
    add({form, form == "strictly-regular" ? strictly_regular_grammar(useful)
               : form == "left-linear"    ? left_linear_grammar(useful)
                                          : right_linear_grammar(useful)});
}

}  // namespace cfgrade
