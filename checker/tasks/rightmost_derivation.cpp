// A rightmost derivation of a word in the given grammar.
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/derivations.hpp"

namespace cfgrade {
namespace {

TraceCheck check_rightmost(const TraceTask& task) { return check_derivation(task, Order::rightmost); }

}  // namespace

TaskChecker rightmost_derivation_checker() {
    return {{.name = "rightmost-derivation", .needs = Task::Needs::grammar, .word = Task::WordKind::plain},
            [](const Submission& submission, StepGrade& grade) { grade_trace(submission, check_rightmost, grade); },
            require_a_derivation};
}

}  // namespace cfgrade
