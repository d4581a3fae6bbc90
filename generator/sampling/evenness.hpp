#pragma once

#include "generator/sampling/variant.hpp"

/// When two variants ask the same of their students.
namespace cfgrade {

/// They take nearly the same work, and a classic mistake costs nearly the same in both.
bool is_like(const Variant& variant, const Variant& standard);

/// The traits that the grammar has when the solution first runs the algorithm that deals with them. An earlier stage
/// may have taken one away, or made it.
Names traits_met_in(const Solution& solution);

/// Whether one of the steps has a requirement that the course meets by dealing with this trait.
bool is_dealt_with(const std::string& trait, const Exercise& spec);

/// For variants that generator 1 takes to be alike: a clause on how far their work differs by the course's method.
/// Empty if that is little.
Message uneven_work(std::vector<Exercise> variants);

}  // namespace cfgrade
