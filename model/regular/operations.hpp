#pragma once

#include "model/exercise.hpp"
#include "model/regular/finite_automaton.hpp"

namespace cfgrade {

/// Of a finite automaton, an expression or a right- or left-linear grammar; nothing for any other value.
std::optional<FiniteAutomaton> finite_automaton_of(const Value& value);

constexpr bool needs_two(LanguageOperation operation) { return operation >= LanguageOperation::intersection; }

/// An automaton for what a step with this operation asks for, over the exercise's terminals. It is a pushdown automaton
/// if one is given. Throws TooLarge.
Value result_of(LanguageOperation operation, const Exercise& exercise);

/// The same for finite automata with the same letters. `second` is null unless it is needed.
FiniteAutomaton result_of(LanguageOperation operation, const FiniteAutomaton& first, const FiniteAutomaton* second);

/// One of the exercise's regular languages, over its terminals.
FiniteAutomaton operand_of(const Value& value, const Exercise& exercise);

}  // namespace cfgrade
