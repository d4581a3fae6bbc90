#include "generator/tasks/predictive.hpp"

#include "checker/forms/properties.hpp"
#include "checker/tasks/solvability.hpp"
#include "model/containers.hpp"

namespace cfgrade {

PredictiveSteps predictive_steps(const Problem& problem) {
    require_lookahead_sets(problem.exercise, problem.step);
    return {problem.grammar(), problem.exercise.terminals};
}

bool takes_the_whole_method(const PredictiveSteps& steps) {
    const auto is_nullable = [&](const Symbol& symbol) {
        return first_of({symbol}, steps.found.sets).contains(Lookahead::epsilon());
    };
    const bool looks_past_a_symbol = any_of(steps.grammar.rules, [&](const Rule& rule) {
        for (std::size_t i = 0; i + 1 < rule.body.size(); ++i) {
            if (is_nullable(rule.body[i]) && (i == 0 || !rule.body[i - 1].is_terminal)) return true;
        }
        return false;
    });
    const bool passes_the_end_on = any_of(subrange(steps.grammar.nonterminals, 1), [&](const std::string& name) {
        return steps.found.sets.at({true, name}).contains(Lookahead::end());
    });
    std::set<LookaheadSet> values;
    for (const auto& [name, set] : steps.found.sets) values.insert(set);
    return steps.grammar.nonterminals.size() == 1 ||
           (looks_past_a_symbol && passes_the_end_on && 4 * values.size() >= 3 * steps.found.sets.size());
}

bool has_a_plain_conflict(const Grammar& grammar) {
    return !check_property("left-factored", grammar, {}).holds() ||
           !check_property("no-left-recursion", grammar, {}).holds();
}

std::optional<Grammar> draw_for_prediction(const Drawing& drawing) {
    const bool is_layered = drawing.must_expose_mistakes && any_of(drawing.spec.steps, is_an_ll1_table);
    return (is_layered ? draw_layered_grammar : draw_predictive_grammar)(drawing.shape, drawing.random);
}

std::vector<Message> definitions_of_sets(const Problem& problem) {
    return {"convention-first-follow"_message.with(
        "end", LookaheadSpelling(problem.exercise.terminals).symbols({Lookahead::end()}))};
}

std::vector<Message> definitions_of_the_table(const Problem& problem) {
    return concatenated(definitions_of_sets(problem), {"convention-ll1-table"_message});
}

}  // namespace cfgrade
