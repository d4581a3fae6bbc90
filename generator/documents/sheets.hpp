#pragma once

#include "generator/tasks/solution.hpp"

namespace cfgrade {

/// These two return a part of a document; `document` makes whole files of one part or many.
std::string sheet(const Writer& out, const Exercise& exercise);
std::string worked_solution(const Writer& out, const Exercise& exercise, const Solution& solution);
/// Each part begins a page.
std::string document(const Writer& out, const std::string& title, const Names& parts);

/// The headings, and a reminder of what goes under each.
std::string blank_answer(const Templates& templates, const Exercise& exercise);

}  // namespace cfgrade
