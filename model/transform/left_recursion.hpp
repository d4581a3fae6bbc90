#pragma once

#include "model/transform/transformation.hpp"

namespace cfgrade {

/// Takes the nonterminals in `options.order`, substitutes the earlier ones where they begin a rule, and removes the
/// direct recursion that results. The grammar must be ε-free and without cycles. Throws TooLarge.
Stage remove_left_recursion(const Grammar& grammar, const TransformOptions& options);

/// Removes only the rules A → Aα. The grammar must be ε-free and without cycles.
Stage remove_direct_left_recursion(const Grammar& grammar, const TransformOptions& options);

}  // namespace cfgrade
