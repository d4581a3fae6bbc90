#pragma once

#include "model/notation/yaml.hpp"

namespace cfgrade {

/// Gives a step of true or false, or of multiple choice, its statements or the pools to draw them from. Throws
/// InputError.
void read_propositions(const Yaml& map, ExerciseStep& step);

}  // namespace cfgrade
