#pragma once

#include "model/exercise.hpp"

namespace cfgrade {

/// What a sheet states because of a problem's settings. Another problem may have it otherwise.
std::vector<Message> conventions_of(const Exercise& problem);
/// The terms and signs that the problem uses.
std::vector<Message> definitions_for(const Exercise& problem);
/// Those of the definitions that say how moves are written.
std::vector<Message> conventions_of_moves(const AutomatonNotation& notation);

}  // namespace cfgrade
