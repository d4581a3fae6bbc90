#pragma once

#include "model/limits.hpp"
#include "model/transform/transformation.hpp"

namespace cfgrade {

/// Gives each nonterminal the other rules of all that it reaches by unit rules. Throws TooLarge.
Stage remove_unit_rules(const Grammar& grammar, std::size_t most_rules = limits::rules);

}  // namespace cfgrade
