#pragma once

#include "generator/tasks/task_generator.hpp"

namespace cfgrade {

/// By step, through all the problems of a sheet.
using Solution = std::vector<std::shared_ptr<const StepSolution>>;

/// Solves each step from the one before it. `options` gives the ordering and the defaults that a step's method can
/// change. Throws InputError if there is no route to a requirement, and TooLarge.
Solution solve(const Exercise& exercise, TransformOptions options = {});

/// The same, but a step that cannot be solved has a solution that only says so. Throws InputError if a step's own
/// `solution` is wrong.
Solution solve_where_possible(const Exercise& exercise, TransformOptions options = {});

/// The exercise in which the step is done: with `of`, one that gives that step's solution.
Exercise setting_of(const Exercise& exercise, const ExerciseStep& step, const Solution& solution);

/// Each step's answer, without its heading.
Names answer_sections(const Exercise& exercise, const Solution& solution);
/// The sections under their headings.
std::string answer_text(const Exercise& exercise, const Names& sections);
std::string answer_text(const Exercise& exercise, const Solution& solution);

}  // namespace cfgrade
