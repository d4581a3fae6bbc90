#pragma once

#include "checker/grading/grade.hpp"

namespace cfgrade {

/// A yes needs no evidence, so it could be guessed. Among the steps with `wrong-yes-cancels`, a wrong yes therefore
/// takes its own points from the right ones, from the last backwards. The steps have been added up.
void cancel_by_wrong_yeses(const Exercise& exercise, std::vector<StepGrade>& grades);

}  // namespace cfgrade
