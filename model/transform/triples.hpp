#pragma once

#include "model/transform/construction.hpp"

namespace cfgrade {

/// The textbook's grammar, in which [p,X,q] derives what the automaton reads while it goes from p to q and removes X.
/// Only useful triples are made. The automaton must be ordinary, accept by empty stack and not flip. Throws TooLarge.
Construction<Grammar> triple_grammar(const Automaton& automaton, std::size_t most_rules);

}  // namespace cfgrade
