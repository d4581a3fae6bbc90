#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/feedback/finding.hpp"
#include "checker/language/verdict.hpp"
#include "model/answer/reading.hpp"

namespace cfgrade {

enum class Status { graded, missing, unreadable, review };

inline std::vector<std::string> keywords(Status) { return {"graded", "missing", "unreadable", "review"}; }

/// The kind of the finding with which a step awaits marking.
constexpr const char* marking_kind = "marking";

/// One of the things that a step's points are shared among.
struct ScorePart {
    std::string name;
    double weight;
    double earned;  ///< from 0 to 1
    Message remark = {};
};

/// A way to read a step that would score otherwise than the reader's own.
struct OtherReading {
    Message description;
    Message settlement;
    double score = 0;
    Echo as_read;
    double first_score = 0;  ///< of the reading that the reader chose
};

/// A person's word on a step that is held for a doubt.
enum class ReadingChoice { first, other };
using ChosenReadings = std::map<std::string, ReadingChoice>;  ///< by step

inline std::vector<std::string> keywords(ReadingChoice) { return {"first reading", "other reading"}; }

struct StepGrade {
    std::string id;
    double score = 0;
    double max_score = 0;
    Status status = Status::graded;
    std::optional<Verdict> language = {};  ///< `first` is the exercise
    std::vector<ScorePart> parts = {};
    Message withheld = {};  ///< why the parts earned nothing, if they were voided
    std::vector<Finding> findings = {};
    std::vector<Diagnostic> notes = {};
    Echo as_read = {};
    Value value = {};
    bool is_nearly_right = false;  ///< it has a slip or two, and a later step may follow from it
    LineUse lines = {};
    std::optional<OtherReading> other_reading = {};  ///< why the step is held for review
    // These two are kept only where the answer is read and not graded.
    std::vector<Doubt> doubts = {};
    std::map<Ask, Stated> stated = {};

    [[nodiscard]] bool is_right() const;
    /// Whether all that it waits for is to be marked, as every answer to it does.
    [[nodiscard]] bool awaits_marking() const;
    [[nodiscard]] bool has_no_known_fault() const { return is_right() || awaits_marking(); }
    /// Sets the score from the parts.
    void add_up();
    /// Gives a status other than `graded`, with a finding for each reason.
    void reject(Status why, const std::vector<Diagnostic>& reasons);
};

struct Grade {
    std::string title;
    std::optional<Student> student;
    Feedback feedback = Feedback::hint;
    std::vector<StepGrade> steps;
    std::vector<Diagnostic> notes;
    std::string source;  ///< the answer's text, which the positions refer to
    Rounding rounding = {};

    [[nodiscard]] double sum_of_steps() const;
    /// The sum, but not below 0, and rounded as the course wishes.
    [[nodiscard]] double score() const;
    [[nodiscard]] double max_score() const;
    [[nodiscard]] bool is_right() const;
    /// `review` if any step is, or is unreadable beside a graded one; `unreadable` if none could be graded, and
    /// `missing` only without points.
    [[nodiscard]] Status status() const;
    /// The same without the steps that await marking, unless there are no others.
    [[nodiscard]] Status status_before_marking() const;
};

}  // namespace cfgrade
