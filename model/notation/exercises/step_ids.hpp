#pragma once

#include "model/exercise.hpp"

namespace cfgrade {

/// An answer file has one heading for each step. So where a problem's ids clash with those of the problems before it,
/// its steps get the next free numbers: G1 and G2 become G2 and G3. Throws InputError if its own text names an old id.
void renumber_steps(Exercise& problem, const std::vector<Exercise>& earlier);

/// Gives the steps the ids 1a, 1b, 2a and so on, by their problems. Throws InputError if a text names an old one.
void letter_steps(Exercise& sheet);

}  // namespace cfgrade
