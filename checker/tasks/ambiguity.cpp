// Two different trees or leftmost derivations of one word, which is given or which the student chooses.
#include "checker/forms/unambiguity.hpp"
#include "checker/language/parser.hpp"
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/two_trees.hpp"

namespace cfgrade {
namespace {

Reading read_ambiguity(const TraceTask& task) { return read_two_trees(task, Order::leftmost); }

TraceCheck check_ambiguity(const TraceTask& task, const Value& pair) {
    return check_two_trees(task, pair, Order::leftmost);
}

void require_ambiguity(const Exercise& exercise, const ExerciseStep& step) {
    const Grammar& grammar = exercise.given.grammar();
    if (is_provably_unambiguous(grammar)) throw InputError("is-unambiguous"_message);
    if (!step.word) return;
    require_a_derivation(exercise, step);
    const Parser parser(Language{grammar});
    Budget budget(budgets::one_word);
    if (!parser.two_trees(parser.grammar().letters_of(*step.word), budget)) throw InputError("only-one-tree"_message);
}

}  // namespace

TaskChecker ambiguity_checker() {
    return {
        {.name = "ambiguity", .needs = Task::Needs::grammar, .word = Task::WordKind::optional, .symbols = {" ⇒ ", "ε"}},
        {read_ambiguity, check_ambiguity},
        require_ambiguity};
}

}  // namespace cfgrade
