#pragma once

#include "checker/grading/grade.hpp"
#include "checker/report/wording.hpp"
#include "classroom/hand_ins/kept_file.hpp"
#include "classroom/hand_ins/matching.hpp"

namespace cfgrade {

/// What points, a reading or a mended copy were about when they were first applied, or last confirmed.
struct DecisionBasis {
    std::uint64_t decision = 0;  ///< a hash of its row or its file
    std::uint64_t answer = 0;
    std::uint64_t task = 0;
    double maximum = 0;  ///< for points
};

/// Where a grade came from, as far as a later run must know.
struct GradeOrigin {
    std::string file;    ///< the label of the answer
    std::string number;  ///< the student's, on the platform `layout`
    Sender::Layout layout = Sender::Layout::plain;
    // Hashes, which are 0 for what is not there.
    std::uint64_t answer = 0;
    std::uint64_t given = 0;
    std::uint64_t task = 0;

    std::vector<KeptFile> files = {};  ///< the answer, and then its alternatives
    std::vector<DecisionBasis> decisions = {};
};

/// What is kept of a grade once its reports are written.
struct GradebookRow {
    struct StepResult {
        std::string id;
        double score;
        double max_score;
        Status status;
    };

    struct Mistake {
        std::string name;     ///< its name_of_mistake()
        std::string example;  ///< the first finding of it
    };

    GradebookRow() = default;
    /// The comment is in the student's `phrases`, and the rest in the instructor's.
    GradebookRow(const Grade& grade, const Phrasebook& phrases, const Phrasebook& instructors);

    double score = 0;
    double max_score = 0;
    Status status = Status::missing;
    std::vector<StepResult> steps;
    std::vector<Mistake> mistakes;
    std::string attention;  ///< why a person should look, apart from marking; empty if nobody need
    Names unmarked;         ///< the steps that await marking
    std::string comment;    ///< a few lines for the student
    GradeOrigin origin;
};

/// All that grading one student adds to the gradebook.
struct GradedStudent {
    GradebookRow row;
    std::vector<Leftover> leftovers;
    bool is_carried_over = false;  ///< the answer is from an earlier download
    bool has_stale_decisions = false;
    bool is_a_draft = false;  ///< and was held for that, unless points have settled it
};

/// As one line, and back.
std::string line_of(const GradedStudent& student);
GradedStudent graded_student_in(const std::string& line);

/// What a student had in the run before, if it was something else.
struct GradeChange {
    std::size_t student;
    double score;
    Status status;
};

struct Gradebook {
    std::string title;
    Roster roster;
    std::vector<Leftover> leftovers;
    std::vector<GradebookRow> rows;  ///< by student
    std::vector<GradeChange> changes;
    Names lateness;  ///< by student, if a worksheet tells it
};

/// To a platform's maximum, if that is known.
inline double scaled(double score, double max_score, std::optional<double> most) {
    return most && max_score > 0 ? *most * score / max_score : score;
}

/// "1.5" for a grade, and otherwise the status.
Message outcome_message(double score, Status status);

/// For each step that awaits marking, a sentence on how many answers do.
std::vector<Message> marking_left(const Gradebook& book);

std::string gradebook_csv(const Gradebook& book, const Wording& wording);
/// The files that were not graded, and why.
std::string leftovers_csv(const Gradebook& book, const Wording& wording);
std::string changes_csv(const Gradebook& book);
std::string overview_html(const Gradebook& book, const Wording& wording);

}  // namespace cfgrade
