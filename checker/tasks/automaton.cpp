// A pushdown automaton for the exercise's language, with the properties that the step requires.
#include "checker/forms/properties.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/keywords.hpp"

namespace cfgrade {
namespace {

void require_one_way_of_accepting(const Exercise& /*exercise*/, const ExerciseStep& step) {
    const Names ways = filtered(step.require, [](auto& name) { return from_keyword<Acceptance>(name).has_value(); });
    if (ways.size() > 1)
        throw InputError("two-ways-of-accepting"_message.with("first", part_named(ways[0]))
                             .with("second", part_named(ways[1]))
                             .with("both", part_named("both")));
}

}  // namespace

TaskChecker automaton_checker() {
    return {.task = {.name = "automaton",
                     .answer = Task::Answer::automaton,
                     .symbols = {"δ", "ε"},
                     .symbols_for_marks = {"Δ"},
                     .own_keys = {"operation"}},
            .require_a_solution = require_one_way_of_accepting};
}

}  // namespace cfgrade
