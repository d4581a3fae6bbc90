#pragma once

#include "model/notation/exercise_file.hpp"
#include "model/notation/yaml.hpp"

namespace cfgrade {

/// Reads the step that comes after those that `exercise` has. Throws InputError.
ExerciseStep step_in(const Yaml& map, const Exercise& exercise, const std::vector<Task>& tasks,
                     const PropertyNames& properties);

}  // namespace cfgrade
