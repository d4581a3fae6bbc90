// A proof, or any other answer that a person marks. checker/grading/marking.cpp hands it on unread.
#include "checker/tasks/task_checker.hpp"

namespace cfgrade {

TaskChecker manual_checker() {
    return {{.name = "manual",
             .word = Task::WordKind::optional,
             .symbols = {" → ", " ⇒ ", "ε", " ∈ ", " ∪ ", " ∩ ", " ≤ ", "Σ"},
             .stands_alone = true,
             .is_marked_by_hand = true}};
}

}  // namespace cfgrade
