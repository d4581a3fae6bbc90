// A derivation of a word in the given grammar: leftmost, rightmost, or in any order.
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/derivations.hpp"
#include "model/answer/attempts.hpp"

namespace cfgrade {
namespace {

template <Order Wanted>
TaskChecker derivation_in(const char* name) {
    const auto read = [](const TraceTask& task) {
        const std::vector<TypedDerivation> typed =
            read_derivations(task.lines, task.reader, {1, Wanted, task.step.word});
        return last_attempt(typed.size(), {"guess-last-derivation"_message, "keep-one-derivation"_message},
                            [&](std::size_t i) {
                                Reading reading{typed[i]};
                                add_to_reading(task.grammar(), typed[i], reading);
                                return reading;
                            });
    };
    const auto check = [](const TraceTask& task, const Value& value) {
        return check_derivation(task, value.get<TypedDerivation>(), Wanted);
    };
    return {{.name = name, .needs = Task::Needs::grammar, .word = Task::WordKind::plain, .symbols = {" ⇒ ", "ε"}},
            {read, check},
            require_a_derivation};
}

}  // namespace

TaskChecker leftmost_derivation_checker() { return derivation_in<Order::leftmost>("leftmost-derivation"); }

TaskChecker rightmost_derivation_checker() { return derivation_in<Order::rightmost>("rightmost-derivation"); }

TaskChecker derivation_checker() { return derivation_in<Order::any>("derivation"); }

}  // namespace cfgrade
