#pragma once

#include "model/transform/transformation.hpp"

namespace cfgrade {

/// Removes the non-generating symbols, then the unreachable ones. The empty language leaves a start without rules.
Stage remove_useless_symbols(const Grammar& grammar);

}  // namespace cfgrade
