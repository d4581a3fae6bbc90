#pragma once

#include <vector>

#include "model/answer/alphabet.hpp"
#include "model/answer/located_text.hpp"
#include "model/answer/markup/markup.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

/// The part of an answer that belongs to one step.
struct Section {
    bool is_present = false;
    Position heading;
    Lines lines = {};
    /// What stands above the first step's heading, or above one such as G2 = (…), which comes after the step's working.
    Lines lead_in = {};
    Lines sequel = {};  ///< rules that follow under a heading like the others which no step has
    std::vector<Diagnostic> errors = {};
    bool may_hold_later_steps = false;  ///< its heading is "Problem 2", or the answer has none
    Diagnostic guess = {};              ///< on which it rests that these lines are this step's
    std::string prose = {};             ///< in place of the lines, if a person marks the step; it is as it was typed
};

struct Sections {
    std::vector<Section> of_step;   ///< in the order of the ids
    std::vector<Diagnostic> notes;  ///< on the lines that belong to no step
};

/// Cuts an answer at its headings: G1:, ## G1, g1), **G₁**, G_1 = (…), Step 1. With one id the heading is optional.
Sections split_sections(const Lines& lines, const Names& ids);
/// The same for all the steps of an exercise or a sheet, on which "Problem 2" can stand for that problem's first step.
/// Throws InputError past a limit.
Sections split_answer(const std::string& text, const Alphabet& alphabet, const Exercise& exercise, Topic topic);

/// That of a problem, or `regular` if any problem of a sheet has that.
Topic topic_of(const Exercise& exercise);

}  // namespace cfgrade
