#pragma once

#include "model/exercise.hpp"
#include "model/random.hpp"

namespace cfgrade {

/// Puts statements from one of the step's pools in their place.
void draw_propositions(ExerciseStep& step, Random& random);

/// By how much the true statements outnumber the false ones on average, as a part of all that are shown. It is 0
/// unless a pool has too few of one kind.
double surplus_of_true(const ExerciseStep& step);

}  // namespace cfgrade
