#pragma once

#include "checker/grading/grade.hpp"
#include "checker/grading/judgement.hpp"

namespace cfgrade {

/// Tells the student what the judgement found, as far as the exercise's level of feedback allows.
void add_findings(const Standard& standard, const Reading& reading, const Judgement& judgement, StepGrade& grade);

}  // namespace cfgrade
