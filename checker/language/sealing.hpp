#pragma once

#include "model/exercise.hpp"

namespace cfgrade {

/// The exercise as students may have it: without its solutions, and with a sealed key for a secret reference.
Exercise sealed(Exercise exercise);

}  // namespace cfgrade
