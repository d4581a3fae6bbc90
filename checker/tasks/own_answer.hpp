#pragma once

#include "checker/tasks/task_checker.hpp"

/// Steps that are done in the student's own answer to an earlier one, as in "convert to CNF, then run CYK".
namespace cfgrade {

/// The exercise with an answer in place of what it gives.
Exercise with_given(Exercise exercise, const Value& given);

/// Gives the step its `of` where the given grammar lacks the task's form and an earlier step requires it.
void settle_source(const Exercise& exercise, ExerciseStep& step);
/// Throws InputError if no right answer to the earlier step is sure to have a solution.
void require_a_fitting_source(const Exercise& exercise, const ExerciseStep& step);

/// `source` is the grade of the earlier step. Throws like any task's grading.
void grade_in_own_answer(const Submission& submission, const StepGrade& source, StepGrade& grade);

}  // namespace cfgrade
