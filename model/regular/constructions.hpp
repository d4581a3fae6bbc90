#pragma once

#include "model/automaton.hpp"
#include "model/regular/finite_automaton.hpp"

/// The course's constructions on finite automata. Those that need a deterministic one throw TooLarge if it is.
namespace cfgrade {

/// The same automaton, whose letters are these and then its others.
FiniteAutomaton over(FiniteAutomaton automaton, const Names& letters);

/// Only these states, in this order.
FiniteAutomaton restricted_to(const FiniteAutomaton& automaton, const std::vector<int>& kept);
/// Only the states on a path from a start to a final state, or else one start.
FiniteAutomaton trimmed(const FiniteAutomaton& automaton);
/// With the names `prefix`0, `prefix`1 and so on.
FiniteAutomaton numbered(FiniteAutomaton automaton, const std::string& prefix);
/// With the names A, B and so on, and the old ones as a legend.
FiniteAutomaton lettered(FiniteAutomaton automaton);

/// Every missing move leads to a new state, if any is missing.
FiniteAutomaton with_a_sink(FiniteAutomaton automaton);
/// If there are several, a new one has ε-moves to them.
FiniteAutomaton with_one_start(FiniteAutomaton automaton);
/// Each state takes over the moves of its ε-closure, and is final if that has a final state. Throws TooLarge.
FiniteAutomaton without_epsilon_moves(const FiniteAutomaton& automaton);
/// Deterministic and total.
FiniteAutomaton completed(const FiniteAutomaton& automaton);

FiniteAutomaton with_finals_swapped(FiniteAutomaton automaton);
FiniteAutomaton complement(const FiniteAutomaton& automaton);
FiniteAutomaton reversal(FiniteAutomaton automaton);
FiniteAutomaton iteration(FiniteAutomaton automaton);
FiniteAutomaton without_the_empty_word(const FiniteAutomaton& automaton);

/// The states of the second follow those of the first, with other names where they clash. It accepts the union.
FiniteAutomaton side_by_side(const FiniteAutomaton& first, const FiniteAutomaton& second);
FiniteAutomaton concatenation(const FiniteAutomaton& first, const FiniteAutomaton& second);

enum class PairIsFinal { if_both, if_either, if_only_the_first };

/// The reachable pairs. Only `if_both` is the set operation for any two automata; the others need total deterministic
/// ones. Throws TooLarge.
FiniteAutomaton product(const FiniteAutomaton& first, const FiniteAutomaton& second, PairIsFinal rule);

/// Accepts the words of both. The pushdown automaton accepts by final state. Throws TooLarge.
Automaton product(const Automaton& pushdown, const FiniteAutomaton& finite);

/// It never touches its stack.
Automaton as_pushdown_automaton(const FiniteAutomaton& automaton);
/// Nothing if it uses its stack, or reads several terminals at once.
std::optional<FiniteAutomaton> as_finite_automaton(const Automaton& automaton);

}  // namespace cfgrade
