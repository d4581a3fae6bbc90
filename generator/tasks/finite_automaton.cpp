#include "generator/tasks/regular_solution.hpp"

namespace cfgrade {
namespace {

std::vector<Message> definitions_of_finite_properties(const Problem& problem) {
    const Names named = concatenated(problem.step.require, problem.step.advise);
    std::vector<Message> stated;
    if (contains(named, "deterministic") || contains(named, "minimal"))
        stated.push_back("convention-finite-deterministic"_message);
    if (contains(named, "total")) stated.push_back("convention-total"_message);
    if (contains(named, "minimal"))
        stated.push_back(contains(named, "total") ? "convention-minimal-total"_message : "convention-minimal"_message);
    return stated;
}

}  // namespace

TaskGenerator finite_automaton_generator() {
    return {.name = "finite-automaton",
            .solve = solve_regular,
            .givens = {Recipe::Given::regex, Recipe::Given::finite_automaton, Recipe::Given::regular_grammar,
                       Recipe::Given::language},
            .instruction = "task-finite-automaton"_message,
            .instruction_with_properties = "task-finite-automaton-with"_message,
            .definitions = definitions_of_finite_properties,
            .notation = "write-finite-automaton"_message,
            .least_lines = 8};
}

}  // namespace cfgrade
