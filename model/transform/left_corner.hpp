#pragma once

#include "model/transform/transformation.hpp"

namespace cfgrade {

/// Makes every rule begin with a terminal at polynomial cost. The grammar must be ε-free and unit-free.
Stage left_corner_transform(const Grammar& grammar);

}  // namespace cfgrade
