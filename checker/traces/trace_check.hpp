#pragma once

#include <optional>
#include <string>

#include "checker/feedback/finding.hpp"
#include "model/answer/form_reader.hpp"
#include "model/answer/located_text.hpp"
#include "model/answer/reading.hpp"
#include "model/exercise.hpp"

/// Answers that are checked step by step against a given grammar or automaton. The checks are exact.
namespace cfgrade {

/// How much of a faulty answer is right.
struct TraceCredit {
    double share = 0;  ///< below 1, and below 0 only where guessing costs points
    Message remark = {};
    std::vector<Position> slips = {};  ///< the rows of a trace that were charged
};

struct TraceCheck {
    /// The first wrong step. `correction` gives the right one away.
    struct Fault {
        Position at;
        Message message;
        Message correction = {};
        std::vector<Message> hints = {};
    };

    std::optional<Fault> fault = {};
    TraceCredit credit = {};
    Echo as_read = {};                     ///< in place of the reader's echo, where following the steps tells more
    Message needs_a_person = {};           ///< why the fault may not be the whole truth
    Message follow_through = {};           ///< which slip of an earlier step was not charged again
    bool is_nearly_right = false;          ///< so that a later step may follow from it
    std::vector<Fault> other_faults = {};  ///< those that do not follow from an earlier one
    bool lacks_the_key = false;            ///< the exercise is one for students, which does not say what is right

    void add(Fault found) {
        if (fault)
            other_faults.push_back(std::move(found));
        else
            fault = std::move(found);
    }
};

/// What an answer is read and checked against. `lines` have no comments and are not empty.
struct TraceTask {
    const Exercise& exercise;
    const ExerciseStep& step;
    const Lines& lines;
    FormReader& reader;
    /// The nearly right answers to the earlier steps about the same grammar or automaton. A reader gets none.
    std::vector<const Value*> earlier = {};

    [[nodiscard]] const Grammar& grammar() const { return exercise.given.grammar(); }
    [[nodiscard]] const Word& word() const { return step.word.value(); }
    [[nodiscard]] TraceTask with_lines(const Lines& others) const { return {exercise, step, others, reader, earlier}; }

    /// The latest of those of a kind, from which this answer may follow; null if there is none.
    template <class Kind>
    [[nodiscard]] const Kind* to_follow() const {
        const auto latest =
            std::find_if(earlier.rbegin(), earlier.rend(), [](auto* value) { return value->template as<Kind>(); });
        return latest == earlier.rend() ? nullptr : (*latest)->template as<Kind>();
    }
};

}  // namespace cfgrade
