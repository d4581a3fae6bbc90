#pragma once

#include "model/exercise.hpp"

namespace cfgrade {

/// What will come out otherwise than the author of a spec is likely to expect.
Names warnings_on(const Exercise& spec);

}  // namespace cfgrade
