#pragma once

#include "model/transform/transformation.hpp"

namespace cfgrade {

/// Merges the nonterminals of each cycle of unit rules, which have one language. The grammar must be ε-free.
Stage remove_cycles(const Grammar& grammar);

}  // namespace cfgrade
