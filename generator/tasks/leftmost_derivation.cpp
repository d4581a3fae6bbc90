#include "generator/tasks/derivations.hpp"
#include "generator/tasks/task_generator.hpp"

namespace cfgrade {

TaskGenerator leftmost_derivation_generator() {
    return {.name = "leftmost-derivation",
            .solve = solve_as<DerivationSolution<true>>,
            .needs_forks = true,
            .instruction = "task-leftmost-derivation"_message,
            .notation = "write-derivation"_message,
            .notation_of_flips = "write-marks"_message,
            .numbers_the_rules = true};
}

}  // namespace cfgrade
