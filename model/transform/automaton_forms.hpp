#pragma once

#include "model/transform/construction.hpp"

/// Both functions continue a construction, and leave an automaton that has the form already alone.
/// They put a new bottom under the stack, so they do not apply to automata that flip.
namespace cfgrade {

void make_accept_by(Construction<Automaton>& work, Acceptance acceptance);

/// When the moves that replace a longer one read its terminals.
enum class Reads { with_first_pops, with_last_pops, after_pops };

/// Makes every move read at most one terminal and pop exactly one symbol. Throws TooLarge.
void make_ordinary(Construction<Automaton>& work, Reads reads = Reads::with_first_pops);

}  // namespace cfgrade
