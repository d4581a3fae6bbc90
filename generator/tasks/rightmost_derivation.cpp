#include "generator/tasks/derivations.hpp"
#include "generator/tasks/task_generator.hpp"

namespace cfgrade {

TaskGenerator rightmost_derivation_generator() {
    return {.name = "rightmost-derivation",
            .solve = solve_as<DerivationSolution<false>>,
            .needs_forks = true,
            .instruction = "task-rightmost-derivation"_message,
            .notation = "write-derivation"_message,
            .notation_of_flips = "write-marks"_message,
            .numbers_the_rules = true};
}

}  // namespace cfgrade
