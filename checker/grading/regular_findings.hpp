#pragma once

#include "checker/feedback/explanation.hpp"

namespace cfgrade {

/// For a finite automaton or an expression with the wrong language: one finding with the witness, and one for each
/// further slip that is known.
std::vector<Finding> explain_regular(const Difference& difference, const Value& answer);

}  // namespace cfgrade
