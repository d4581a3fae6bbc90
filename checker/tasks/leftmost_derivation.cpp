// A leftmost derivation of a word in the given grammar.
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/derivations.hpp"

namespace cfgrade {
namespace {

TraceCheck check_leftmost(const TraceTask& task) { return check_derivation(task, Order::leftmost); }

}  // namespace

TaskChecker leftmost_derivation_checker() {
    return {{.name = "leftmost-derivation", .needs = Task::Needs::grammar, .word = Task::WordKind::plain},
            [](const Submission& submission, StepGrade& grade) { grade_trace(submission, check_leftmost, grade); },
            require_a_derivation};
}

}  // namespace cfgrade
