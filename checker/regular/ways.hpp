#pragma once

#include "model/message.hpp"
#include "model/regular/finite_automaton.hpp"

namespace cfgrade {

/// An accepting run, or else where the word leads.
Message way_through(const FiniteAutomaton& automaton, const Word& word);

}  // namespace cfgrade
