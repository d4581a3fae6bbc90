#pragma once

#include "model/exercise.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// What will come out otherwise than the author of a spec is likely to expect.
std::vector<Message> warnings_on(const Exercise& spec);

/// The instructor's texts in a step that are typeset.
Names texts_of(const ExerciseStep& step);

}  // namespace cfgrade
