#pragma once

#include "checker/grading/grade.hpp"
#include "checker/grading/judgement.hpp"

namespace cfgrade {

/// Gives the grade its status, and a part for the language and for each requirement, as docs/credit.md says. Returns
/// whether they earn anything.
bool add_score(const Standard& standard, const Judgement& judgement, StepGrade& grade);

}  // namespace cfgrade
