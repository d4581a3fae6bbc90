#pragma once

#include <string>

#include "checker/report/report.hpp"

/// The sentences that several formats share.
namespace cfgrade {

/// "1.5 of 2 points"
std::string points_text(double score, double max_score);
/// "right", "partly right", "wrong", "missing", "unreadable" or "needs a person".
std::string outcome_text(const StepGrade& step);
/// The title, the student and the score.
std::string summary_text(const Grade& grade);
/// What is known about the language, if it is not known to be wrong; else empty.
std::string agreement_text(const Verdict& verdict);
/// How the score came about; empty for a step that was not graded.
std::string score_text(const StepGrade& step);
/// The heading of the reading that a step is held for.
std::string other_reading_text(const StepGrade& step);
/// The details, and the repair if there is one.
Names detail_lines(const Finding& finding);

/// All that the text report says about a step, below its heading.
std::string step_text(const Grade& grade, const StepGrade& step, const ReportOptions& options);
/// The notes on the answer as a whole.
std::string notes_text(const Grade& grade, const ReportOptions& options);

}  // namespace cfgrade
