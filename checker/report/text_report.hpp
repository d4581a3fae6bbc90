#pragma once

#include "checker/report/report.hpp"
#include "checker/report/shown_grade.hpp"

/// The parts of the text report that other formats carry inside their own.
namespace cfgrade {

/// All that is said about a step, below its heading.
std::string step_text(const ShownGrade& shown, const ShownStep& step, const std::string& file);
/// The notes on the answer as a whole.
std::string notes_text(const ShownGrade& shown, const std::string& file);

}  // namespace cfgrade
