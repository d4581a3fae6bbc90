#pragma once

#include "model/answer/located_text.hpp"

namespace cfgrade {

/// The lines with each finite automaton in DOT or TikZ written as its headers and moves. Any other drawing stays.
LocatedTexts with_state_diagrams_as_moves(LocatedTexts lines);

}  // namespace cfgrade
