#pragma once

#include "model/regular/finite_automaton.hpp"

/// Equivalent states of a deterministic automaton. A missing move leads to a sink that is not named.
namespace cfgrade {

/// The class of each state. Classes are numbered in the order of their first states.
using Partition = std::vector<int>;

/// The same for any numbers that are equal within a class.
Partition renumbered(const std::vector<int>& classes);
std::vector<StateSet> classes_of(const Partition& partition);

/// Moore's rounds: in the k-th, two states share a class if no word of at most k letters tells them apart. The last
/// is the first that stays. Only that is kept unless `keeps_all`. Throws TooLarge.
std::vector<Partition> refinements(const FiniteAutomaton& automaton, bool keeps_all = true);
Partition equivalent_states(const FiniteAutomaton& automaton);

/// A state for each class, named as its first member.
FiniteAutomaton quotient(const FiniteAutomaton& automaton, const Partition& partition);

/// The minimal total automaton for any automaton's language, with its letters in alphabetical order and its states in
/// breadth-first order. So equal languages over equal letters give equal automata. Throws TooLarge.
FiniteAutomaton minimal_automaton(const FiniteAutomaton& automaton);

/// Equal for equal languages, whatever their letters, and hardly ever otherwise. Throws TooLarge.
std::uint64_t digest_of(const FiniteAutomaton& automaton);

}  // namespace cfgrade
