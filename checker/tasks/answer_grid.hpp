#pragma once

#include "model/exercise.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// A table to fill in, in terms of the lines that the task's reader takes.
struct AnswerGrid {
    struct Cell {
        enum class Kind { set, text, verdict, choice };

        std::string prefix;  ///< of its line, such as "V[1,2] ="
        Kind kind;
        Message label = {};  ///< what stands before the prefix
    };
    struct Row {
        std::string heading;
        std::vector<Cell> cells = {};
    };

    std::vector<Message> columns;
    /// A trace has none: it takes any number of lines, with " | " between the columns.
    std::vector<Row> rows = {};
    Message corner = {};
    std::vector<Message> choices = {};  ///< for the cells of that kind
};

inline Names keywords(AnswerGrid::Cell::Kind) { return {"set", "text", "verdict", "choice"}; }

// None of them depends on the right answer.
AnswerGrid cyk_grid(const Exercise& exercise, const ExerciseStep& step);
AnswerGrid first_follow_grid(const Exercise& exercise, const ExerciseStep& step);
AnswerGrid ll1_grid(const Exercise& exercise, const ExerciseStep& step);
AnswerGrid membership_grid(const Exercise& exercise, const ExerciseStep& step);
AnswerGrid closure_grid(const Exercise& exercise, const ExerciseStep& step);
AnswerGrid pair_grid(const Exercise& exercise, const ExerciseStep& step);
AnswerGrid parser_grid(const Exercise& exercise, const ExerciseStep& step);

}  // namespace cfgrade
