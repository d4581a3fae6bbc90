#pragma once

#include "model/transform/transformation.hpp"

namespace cfgrade {

/// A → αβ | αγ becomes A → αA', A' → β | γ, until no two rules of a nonterminal begin alike. Throws TooLarge.
Stage factor_left(const Grammar& grammar);

}  // namespace cfgrade
