#pragma once

#include "model/random.hpp"
#include "model/regular/regex.hpp"

/// Raw draws of finite automata and expressions. Each random choice is a statement of its own.
namespace cfgrade {

/// Total, with every state reachable, and some final and some not.
FiniteAutomaton draw_deterministic_automaton(const Names& letters, int states, Random& random);

/// Every state is reachable. Two of the ε-moves follow one another.
FiniteAutomaton draw_nondeterministic_automaton(const Names& letters, int states, int epsilon_moves, Random& random);

/// A deterministic automaton with a twin of one state, which takes over one of the moves to it.
FiniteAutomaton with_a_state_split(FiniteAutomaton automaton, Random& random);

/// With its states in the order in which a breadth-first walk meets them, and the unreachable ones last.
FiniteAutomaton in_walking_order(const FiniteAutomaton& automaton);

/// With so many letters, and no part that a law of ε, of stars or of unions would shorten at sight.
Regex draw_regex(const Names& letters, int size, Random& random);

}  // namespace cfgrade
