#pragma once

#include "model/notation/exercise_file.hpp"
#include "model/notation/exercises/values.hpp"
#include "model/notation/yaml.hpp"

namespace cfgrade {

/// Reads the step that comes after those that `exercise` has. Throws InputError.
ExerciseStep step_in(const Yaml& map, const Exercise& exercise, const Catalogue& catalogue);

/// Whether the problem has steps, and none needs a grammar, an automaton or a language.
bool all_steps_stand_alone(const Yaml& problem, const Catalogue& catalogue);

/// How the problem's steps expect its automaton to be given.
GivenAs automaton_for_steps(const Yaml& problem, const Catalogue& catalogue);

}  // namespace cfgrade
