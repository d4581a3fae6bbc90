#pragma once

#include "generator/tasks/solution.hpp"

namespace cfgrade {

/// Gives each step without `lines` the room that its solution takes by hand, if the sheet is for paper.
void size_the_room(Exercise& exercise, const Solution& solution);

/// A sheet to write on, as a part of a document.
std::string paper_sheet(const Writer& writer, const Exercise& exercise);

}  // namespace cfgrade
