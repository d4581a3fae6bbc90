#pragma once

#include "checker/traces/trace_check.hpp"

/// What the two tasks on equivalent states share.
namespace cfgrade {

/// Throws InputError unless the given automaton is deterministic.
void require_determinism(const Exercise& exercise, const ExerciseStep& step);

/// For two states that were put together wrongly, or kept apart wrongly.
TraceCheck::Fault fault_in_pair(const FiniteAutomaton& automaton, int first, int second, Position at);

}  // namespace cfgrade
