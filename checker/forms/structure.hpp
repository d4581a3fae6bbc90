#pragma once

#include "checker/forms/evidence.hpp"

/// The properties that depend on how the nonterminals derive one another.
namespace cfgrade {

Evidence check_reduced(const Grammar& grammar, const Conventions& conventions);
Evidence check_no_cycles(const Grammar& grammar, const Conventions& conventions);
Evidence check_proper(const Grammar& grammar, const Conventions& conventions);
Evidence check_no_left_recursion(const Grammar& grammar, const Conventions& conventions);
Evidence check_no_direct_left_recursion(const Grammar& grammar, const Conventions& conventions);

}  // namespace cfgrade
