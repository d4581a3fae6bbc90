#pragma once

#include "model/transform/construction.hpp"

namespace cfgrade {

/// One state; expands nonterminals and matches terminals; accepts by empty stack.
Construction<Automaton> top_down_automaton(const Grammar& grammar);

/// Extended; shifts and reduces; accepts by final state.
Construction<Automaton> bottom_up_automaton(const Grammar& grammar);

/// One state and one move a rule; accepts by empty stack. Every rule must be empty or begin with a terminal.
Construction<Automaton> gnf_automaton(const Grammar& grammar);

/// Top-down with a flip for each mark, at most `marks` times. It ends in a final state with an empty stack,
/// so it has the same language under each way of accepting.
Construction<Automaton> flip_automaton(const Grammar& grammar, int marks);

}  // namespace cfgrade
