#pragma once

#include "checker/grading/grade.hpp"
#include "checker/report/wording.hpp"

/// A grade in words, and cut to the size of a report. Every format shows this, so they all say the same.
namespace cfgrade {

struct ShownNote {
    Position at;
    std::string key;
    std::string text;
};

struct ShownFinding {
    const Finding* finding;
    std::string text;
    Names details;
    std::string repair;  ///< empty if there is none
    std::vector<ParseTree> trees;

    [[nodiscard]] Names details_and_repair() const;
};

struct ShownReading {
    std::string description;
    std::string settlement;
    std::string heading;
    std::string as_read;
};

struct ShownStep {
    const StepGrade* grade;
    std::string outcome;  ///< such as "partly right"
    std::string points;   ///< such as "1.5 of 2 points"
    std::vector<ShownFinding> findings;
    std::vector<ShownNote> notes;
    std::string agreement;  ///< what is known about the language, unless it is known to be wrong
    std::string shares;     ///< how the score came about; empty for a step that was not graded
    std::string withheld;
    std::string as_read;
    std::optional<ShownReading> other_reading;
};

/// It points into `whole`, which must outlive it.
struct ShownGrade {
    ShownGrade(const Grade& whole, const Phrasebook& phrases);

    const Grade& grade;
    Wording wording;
    std::string summary;  ///< the title, the student and the score
    std::vector<ShownNote> notes;
    std::vector<ShownStep> steps;
};

Message points_message(double score, double max_score);
/// The points of the whole answer, which are provisional while a step is held for review.
Message total_message(const Grade& grade);

}  // namespace cfgrade
