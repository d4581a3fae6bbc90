#pragma once

#include "checker/grading/grade.hpp"

namespace cfgrade {

/// The final grammar under an earlier heading meets all the requirements, and shows none of the way there. It gets a
/// remark, and no points if the exercise says so. The steps have been added up.
void remark_on_pasting(const Exercise& exercise, std::span<StepGrade> steps);

}  // namespace cfgrade
