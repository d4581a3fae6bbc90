#pragma once

#include "generator/tasks/task_generator.hpp"

namespace cfgrade {

/// For a finite automaton or an expression. It goes on from the last automaton of the earlier steps.
std::shared_ptr<const StepSolution> solve_regular(const Problem& problem, const Start& start);

}  // namespace cfgrade
