#pragma once

#include <map>

#include "model/exercise.hpp"

namespace cfgrade {

/// The answers to the steps that a person marks. Steps go by their places on the sheet.
struct ProseAnswers {
    struct Answer {
        Position heading;
        std::string text = {};
    };
    /// A line of such an answer that might also be the heading of another step.
    struct Mention {
        Position at;
        std::size_t in;
    };

    std::map<std::size_t, Answer> of_step;
    std::map<std::size_t, Mention> mentions;  ///< by that other step
    std::string rest;                         ///< the text with their lines left empty, if there are any
};

/// Throws InputError past the limit on lines.
ProseAnswers prose_answers_in(const std::string& text, const Exercise& exercise);

/// Whether the text has more than headings, comments and lines that were to be filled in.
bool has_any_writing(const std::string& text);

}  // namespace cfgrade
