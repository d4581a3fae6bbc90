#pragma once

#include "model/transform/transformation.hpp"

namespace cfgrade {

/// For each classic mistake in the stage's algorithm, the rules of the result that are missing if it is made wherever
/// it can be.
std::vector<std::vector<Rule>> rules_lost_by_mistakes(const Grammar& input, const Stage& stage);

/// Whether each of them, in each stage, loses a short word. In an ambiguous grammar other rules may make up for it.
bool every_mistake_loses_a_word(const Transformation& work);

}  // namespace cfgrade
