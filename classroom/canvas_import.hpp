#pragma once

#include "classroom/gradebook.hpp"

namespace cfgrade {

/// A file for Canvas's gradebook, with the rows whose status is `graded`. `assignment` is the column's header, such as
/// "Homework 1 (7734)". The scores are scaled to its `points`, if those are known.
std::string canvas_import(const Gradebook& book, const std::string& assignment, std::optional<double> points);

}  // namespace cfgrade
