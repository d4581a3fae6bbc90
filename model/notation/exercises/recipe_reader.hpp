#pragma once

#include "model/notation/yaml.hpp"

namespace cfgrade {

/// Reads what stands under `generate:`. Throws InputError.
Recipe recipe_in(const Yaml& map);

}  // namespace cfgrade
