#pragma once

#include "checker/grading/grade.hpp"
#include "model/answer/sections.hpp"

/// Steps that a person marks.
namespace cfgrade {

/// The value of such a step.
struct Prose {
    std::string text;
};

/// Even without a text it awaits marking, since a proof may be on paper, in a picture or under no heading.
void hand_to_the_marker(const Section& section, StepGrade& grade);

/// But where nothing at all was written, nothing is to be marked.
void spare_the_marker_a_blank(Grade& grade);

/// "+2: The construction is right"
Message rubric_line(const RubricItem& item);

}  // namespace cfgrade
