// A finite automaton for the exercise's language, or for the result of an operation on it.
#include "checker/tasks/task_checker.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/minimisation.hpp"
#include "model/regular/operations.hpp"

namespace cfgrade {
namespace {

/// The fewest states of a nondeterministic automaton are hard to know, so that bound is left to the solver.
void require_enough_states(const Exercise& exercise, const ExerciseStep& step) {
    const bool must_be_deterministic = contains(step.require, "deterministic") || contains(step.require, "minimal");
    if (!step.most_states || !must_be_deterministic || !finite_automaton_of(exercise.given)) return;
    const FiniteAutomaton least = minimal_automaton(result_of(step.operation, exercise).finite_automaton());
    const int needed = contains(step.require, "total") ? least.size() : trimmed(least).size();
    if (needed > *step.most_states) throw InputError("needs-more-states"_message.with("count", needed));
}

}  // namespace

TaskChecker finite_automaton_checker() {
    return {.task = {.name = "finite-automaton",
                     .answer = Task::Answer::finite_automaton,
                     .symbols = {"δ", "ε", "→"},
                     .symbols_for_marks = {},
                     .own_keys = {"operation", "max-states"}},
            .require_a_solution = require_enough_states};
}

}  // namespace cfgrade
