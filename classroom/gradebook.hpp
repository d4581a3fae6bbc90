#pragma once

#include "checker/grading/grade.hpp"
#include "classroom/matching.hpp"

namespace cfgrade {

/// What is kept of a grade once its reports are written. It is small, so that memory stays flat in a large class.
struct GradebookRow {
    struct StepResult {
        std::string id;
        double score;
        double max_score;
        Status status;
    };

    GradebookRow() = default;
    explicit GradebookRow(const Grade& grade);

    double score = 0;
    double max_score = 0;
    Status status = Status::missing;
    std::vector<StepResult> steps;
    Names mistakes;
    std::string attention;  ///< why a person should look; empty if nobody need
    std::string comment;    ///< a few lines for the student
    std::string file;
};

struct Gradebook {
    std::string title;
    Roster roster;
    Matching matching;
    std::vector<GradebookRow> rows;  ///< by student
};

std::string gradebook_csv(const Gradebook& book);
/// The files that were not graded, and why.
std::string leftovers_csv(const Gradebook& book);
std::string overview_html(const Gradebook& book);

}  // namespace cfgrade
