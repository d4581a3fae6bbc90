#include "generator/tasks/regular_solution.hpp"

namespace cfgrade {

TaskGenerator regex_generator() {
    return {.name = "regex",
            .solve = solve_regular,
            .givens = {Recipe::Given::finite_automaton, Recipe::Given::regular_grammar, Recipe::Given::language,
                       Recipe::Given::regex},
            .instruction = "task-regex"_message,
            .notation_for =
                [](const Problem& problem) {
                    return "write-regex"_message.with(
                        "example", slot::Code{problem.exercise.plus == Plus::alternation ? "(a+b)*ab" : "(a|b)*ab"});
                },
            .least_lines = 6};
}

}  // namespace cfgrade
