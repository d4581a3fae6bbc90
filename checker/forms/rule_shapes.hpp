#pragma once

#include "checker/forms/evidence.hpp"

/// The properties that each rule has or lacks on its own. A `fault` function says what is wrong with a right side that
/// is not empty, or returns null.
namespace cfgrade {

const char* unit_fault(const Form& body);
const char* cnf_fault(const Form& body);
const char* gnf_fault(const Form& body);
const char* weak_gnf_fault(const Form& body);
const char* right_linear_fault(const Form& body);

Evidence check_no_epsilon(const Grammar& grammar, const Conventions& conventions);
Evidence check_no_unit(const Grammar& grammar, const Conventions& conventions);
Evidence check_cnf(const Grammar& grammar, const Conventions& conventions);
Evidence check_gnf(const Grammar& grammar, const Conventions& conventions);
Evidence check_weak_gnf(const Grammar& grammar, const Conventions& conventions);
Evidence check_right_linear(const Grammar& grammar, const Conventions& conventions);

}  // namespace cfgrade
