#pragma once

#include "checker/forms/evidence.hpp"

/// The properties that each rule has or lacks on its own. A `fault` function says what is wrong with a right side that
/// is not empty, or returns no message.
namespace cfgrade {

Message unit_fault(const Form& body);
Message cnf_fault(const Form& body);
Message gnf_fault(const Form& body);
Message weak_gnf_fault(const Form& body);
Message right_linear_fault(const Form& body);
Message left_linear_fault(const Form& body);
Message strictly_regular_fault(const Form& body);

Evidence check_no_epsilon(const Grammar& grammar, const Conventions& conventions);
Evidence check_no_unit(const Grammar& grammar, const Conventions& conventions);
Evidence check_left_linear(const Grammar& grammar, const Conventions& conventions);
Evidence check_strictly_regular(const Grammar& grammar, const Conventions& conventions);
Evidence check_cnf(const Grammar& grammar, const Conventions& conventions);
Evidence check_gnf(const Grammar& grammar, const Conventions& conventions);
Evidence check_weak_gnf(const Grammar& grammar, const Conventions& conventions);
Evidence check_right_linear(const Grammar& grammar, const Conventions& conventions);

}  // namespace cfgrade
