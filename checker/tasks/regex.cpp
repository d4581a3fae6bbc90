// A regular expression for the exercise's language, or for the result of an operation on it.
#include "checker/tasks/task_checker.hpp"

namespace cfgrade {

TaskChecker regex_checker() {
    return {.task = {.name = "regex",
                     .answer = Task::Answer::regex,
                     .symbols = {"|", "*", "(", ")", "ε", "∅"},
                     .symbols_for_marks = {},
                     .own_keys = {"operation"}}};
}

}  // namespace cfgrade
