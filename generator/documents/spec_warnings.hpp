#pragma once

#include "model/exercise.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// What will come out otherwise than the author of a spec is likely to expect.
std::vector<Message> warnings_on(const Exercise& spec);

}  // namespace cfgrade
