#pragma once

#include "model/exercise.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// Steps that are pointless or impossible with what the exercise gives, and settings that have no effect on it.
std::vector<Message> warnings_on_steps(const Exercise& exercise);

}  // namespace cfgrade
