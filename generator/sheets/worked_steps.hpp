#pragma once

#include "generator/sheets/templates.hpp"
#include "generator/solving/solver.hpp"

namespace cfgrade {

/// Each stage with its steps, and the grammar after it with the changes marked.
std::string explain(const Writer& out, const Transformation& transformation);
std::string explain(const Writer& out, const std::vector<ConstructionStep>& steps);

/// The way to one step's answer, and the answer.
std::string explain(const Writer& out, const Exercise& exercise, const ExerciseStep& step, const StepSolution& solved);

}  // namespace cfgrade
