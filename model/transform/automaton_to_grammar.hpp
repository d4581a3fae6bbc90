#pragma once

#include <optional>
#include <vector>

#include "model/transform/automaton_forms.hpp"
#include "model/transform/construction.hpp"

namespace cfgrade {

/// A grammar whose derivation trees spell out runs: in postorder, the rules name the moves.
struct RunGrammar {
    Grammar grammar;
    std::vector<int> move_of_rule;  ///< −1 where a rule begins no move
};

/// Throws TooLarge.
RunGrammar run_grammar(const Automaton& automaton);

/// A grammar for the automaton's language: the textbook's triples for an ordinary automaton, and otherwise, or where
/// those explode, pairs of states. Flips become marks. Throws TooLarge.
Construction<Grammar> to_grammar(const Automaton& automaton);

/// The triples of any automaton, which is first made ordinary. Nothing if it flips, or if they explode.
std::optional<Construction<Grammar>> by_triples(const Automaton& automaton, Reads reads);

}  // namespace cfgrade
