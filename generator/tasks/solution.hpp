#pragma once

#include "generator/tasks/task_generator.hpp"

namespace cfgrade {

/// By step.
using Solution = std::vector<std::shared_ptr<const StepSolution>>;

/// Solves each step from the one before it. `options` gives the ordering and the defaults that a step's method can
/// change. Throws InputError if there is no route to a requirement, and TooLarge.
Solution solve(const Exercise& exercise, TransformOptions options = {});

/// Each step's answer, without its heading.
Names answer_sections(const Exercise& exercise, const Solution& solution);
/// The sections under their headings.
std::string answer_text(const Exercise& exercise, const Names& sections);
std::string answer_text(const Exercise& exercise, const Solution& solution);

}  // namespace cfgrade
