// Two different leftmost derivations of one word, which the student chooses.
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/attempts.hpp"
#include "checker/traces/derivations.hpp"

namespace cfgrade {
namespace {

TraceCheck check_pair(const Grammar& grammar, const TypedDerivation& one, const TypedDerivation& other) {
    TraceCheck check;
    const Derivation first = follow_derivation(grammar, one, true, check);
    const Derivation second = follow_derivation(grammar, other, true, check);
    if (check.fault) return check;
    if (first.forms.back() != second.forms.back()) {
        check.fault = {other.steps.back().at,
                       "derivations-of-two-words"_message.with("first", slot::Word{names_of(first.forms.back())})
                           .with("second", slot::Word{names_of(second.forms.back())})};
    } else if (first.rules == second.rules) {
        check.fault = {other.steps.front().at, "derivations-alike"_message};
    }
    return check;
}

TraceCheck check_ambiguity(const TraceTask& task) {
    const std::vector<TypedDerivation> typed = read_derivations(task, {.count = 2});
    if (typed.size() < 2) throw InputError("second-derivation-missing"_message);
    return check_last_attempt(typed.size() - 1, {"guess-last-pair"_message, "keep-one-pair"_message},
                              [&](std::size_t i) { return check_pair(task.grammar(), typed[i], typed[i + 1]); });
}

}  // namespace

TaskChecker ambiguity_checker() {
    return {{.name = "ambiguity", .needs = Task::Needs::grammar},
            [](const Submission& submission, StepGrade& grade) { grade_trace(submission, check_ambiguity, grade); }};
}

}  // namespace cfgrade
