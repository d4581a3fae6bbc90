#pragma once

#include "generator/tasks/solution.hpp"

namespace cfgrade {

/// The results and rubrics of one variant, without the way to them, as a page of a document.
std::string marking_key(const Writer& writer, const Exercise& exercise, const Solution& solution);

}  // namespace cfgrade
