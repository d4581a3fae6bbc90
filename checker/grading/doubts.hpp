#pragma once

#include "checker/grading/language_steps.hpp"

/// A final mark never rests on a guess of the reader's that matters.
namespace cfgrade {

/// Gives the step to a person, and leaves its score alone.
void hold_for_review(const Doubt& doubt, double other_score, Echo other_as_read, StepGrade& grade);

/// Holds the step for the best other reading that would score more, or else for one that shows that working may have
/// earned the points. The step keeps the lower of the two scores, so no guess earns points by itself.
/// If the work runs out before all are weighed, it is held too. `steps` has not yet seen this step.
/// Returns the doubt for which it is held, or null.
const Doubt* weigh_doubts(const LanguageSteps& steps, const ExerciseStep& step, const Reading& reading,
                          StepGrade& grade);

Reading other_reading(const Reading& reading, const Doubt& doubt);

/// The grammar or automaton of a reading, as a report shows it.
Echo as_read(const Reading& reading);

}  // namespace cfgrade
