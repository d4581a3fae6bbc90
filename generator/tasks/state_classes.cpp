#include "generator/tasks/state_classes.hpp"

namespace cfgrade {

TaskGenerator state_classes_generator() {
    return {.name = "state-classes",
            .solve = solve_as<ClassesSolution>,
            .givens = {Recipe::Given::finite_automaton},
            .instruction = "task-state-classes"_message,
            .definitions = definition_of_equivalence,
            .notation = "write-state-classes"_message,
            .least_lines = 8};
}

}  // namespace cfgrade
