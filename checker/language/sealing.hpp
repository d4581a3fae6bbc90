#pragma once

#include "model/exercise.hpp"

namespace cfgrade {

/// The exercise as students may have it: a secret reference gives way to a sealed key.
Exercise sealed(Exercise exercise);

}  // namespace cfgrade
