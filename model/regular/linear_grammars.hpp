#pragma once

#include "model/regular/finite_automaton.hpp"

/// Grammars whose nonterminals all stand at one end of their right sides.
namespace cfgrade {

bool is_right_linear(const Form& body);
bool is_left_linear(const Form& body);

/// Nothing unless the grammar is right-linear or left-linear. A nonterminal's state has its name.
std::optional<FiniteAutomaton> finite_automaton_of(const Grammar& grammar);

/// A rule P → aQ for each move, and P → ε for each final state. A state whose name suits a nonterminal keeps it, in
/// capitals.
Grammar right_linear_grammar(const FiniteAutomaton& automaton);
/// A rule Q → Pa for each move, and P → ε for each start state.
Grammar left_linear_grammar(const FiniteAutomaton& automaton);
/// Only rules P → aQ and P → a, and S → ε for a start that is on no right side. Throws TooLarge.
Grammar strictly_regular_grammar(const FiniteAutomaton& automaton);

}  // namespace cfgrade
