#pragma once

#include "model/automaton.hpp"

namespace cfgrade {

/// Each move that reads several terminals is done in new states, one terminal at a time. They are named after the state
/// that it leads to, as q1 and q2. A move pushes with its first terminal and pops with its last, so that the top of the
/// stack is known in between.
Automaton with_single_reads(const Automaton& automaton);

/// The reverse, for a diagram: without the numbered states that only read on.
Automaton with_chains_joined(Automaton automaton);

}  // namespace cfgrade
