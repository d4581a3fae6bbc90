#pragma once

#include "generator/solving/solver.hpp"

namespace cfgrade {

/// One step's answer as a student would type it, without its heading.
std::string step_answer(const Exercise& exercise, const ExerciseStep& step, const StepSolution& solved);
/// The sections under their headings.
std::string answer_text(const Exercise& exercise, const Names& sections);
std::string answer_text(const Exercise& exercise, const Solution& solution);

/// "N_ε = " and the like: how a line with that set or ordering begins.
std::string ask_prefix(Ask ask);
/// Stack, input and operation.
std::vector<Names> trace_rows(const Grammar& grammar, const Trace& trace);

}  // namespace cfgrade
