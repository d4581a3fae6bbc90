#pragma once

#include "checker/grading/language_steps.hpp"

/// A final mark never rests on a guess of the reader's that matters.
namespace cfgrade {

/// Gives the step to a person. Its score stays that of the chosen reading, so no other reading earns points by itself.
void hold_for_review(const Doubt& doubt, double other_score, std::string other_as_read, StepGrade& grade);

/// If the step has lost points, grades the other readings too, and holds it for the best one that would score more.
/// `steps` has not yet seen this step.
void weigh_doubts(const LanguageSteps& steps, const ExerciseStep& step, const Reading& reading, StepGrade& grade);

/// The grammar or automaton of a reading, as a report shows it.
std::string as_read(const Reading& reading);

}  // namespace cfgrade
