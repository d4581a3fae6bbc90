#pragma once

#include <optional>

#include "model/automaton.hpp"
#include "model/exercise.hpp"
#include "model/grammar.hpp"

/// Whether an answer that misses a requirement has done some of the work, so that the task copied earns nothing.
namespace cfgrade {

/// What the answer's shares count for: 1 if it leaves at most half of the work that `source` left for some requirement,
/// a half if at most three quarters, and otherwise 0. It is 1 if `source` meets them all.
double work_done(const Grammar& source, const Grammar& answer, const Names& required, const Conventions& conventions);
double work_done(const Automaton& source, const Automaton& answer, const Names& required);
double work_done(const FiniteAutomaton& source, const FiniteAutomaton& answer, const ExerciseStep& step);

/// The nonterminals, apart from the start, that derive the empty word and no other.
Names padding_of(const Grammar& grammar);
/// The rules keep their places.
Grammar without_padding(const Grammar& grammar, const Names& padding);

}  // namespace cfgrade
