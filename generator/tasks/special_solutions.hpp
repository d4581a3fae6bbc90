#pragma once

#include "generator/tasks/task_generator.hpp"

/// Solutions that any task can have.
namespace cfgrade {

/// The step's own `solution`. Throws InputError unless it gets full marks.
std::shared_ptr<const StepSolution> model_solution(const Problem& problem);

/// `solution` is for the step in `own`, where an earlier answer stands in for what is given.
std::shared_ptr<const StepSolution> in_earlier_answer(Exercise own, std::shared_ptr<const StepSolution> solution);

std::shared_ptr<const StepSolution> no_solution(Message reason);

}  // namespace cfgrade
