#pragma once

#include "checker/traces/trace_check.hpp"

/// Runs of finite automata: (p, ab) ⊢ (q, b), p -a→ q, the states alone, or the sets of all runs.
namespace cfgrade {

/// Throws InputError if the step's word is not accepted.
FiniteRun finite_run_on(const Exercise& exercise, const ExerciseStep& step);

Reading read_finite_run(const TraceTask& task);
TraceCheck check_finite_run(const TraceTask& task, const Value& value);

}  // namespace cfgrade
