// A derivation of a word in the given grammar, in any order.
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/derivations.hpp"

namespace cfgrade {
namespace {

TraceCheck check_any_order(const TraceTask& task) { return check_derivation(task, Order::any); }

}  // namespace

TaskChecker derivation_checker() {
    return {{.name = "derivation", .needs = Task::Needs::grammar, .word = Task::WordKind::plain},
            [](const Submission& submission, StepGrade& grade) { grade_trace(submission, check_any_order, grade); },
            require_a_derivation};
}

}  // namespace cfgrade
