#pragma once

#include "model/notation/grammars/line_walk.hpp"

namespace cfgrade {

/// Fills in `entry` for a line in which no rule begins. `arrow` is the place of its first arrow, or npos.
void read_line_without_rules(const LocatedText& labelled, std::size_t arrow, LineWalk& walk, GrammarLine& entry);

}  // namespace cfgrade
