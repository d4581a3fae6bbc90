#pragma once

#include "model/notation/grammars/grammar_lines.hpp"

namespace cfgrade {

/// Where the first stage stands in a text: what it made of the lines above, and which lines are still below.
struct LineWalk {
    static constexpr std::size_t none = Chars::npos;

    const Lines& lines;
    const Survey& survey;
    bool is_given;
    GrammarLines found = {};
    std::size_t next = 0;             ///< the index of the line after the present one
    std::size_t last_rule = none;     ///< in `found`
    std::size_t last_content = none;  ///< likewise; comments and struck-out lines are no content
    bool is_in_braces = false;

    [[nodiscard]] const Vocabulary& vocabulary() const { return survey.vocabulary; }
    [[nodiscard]] const Alphabet& alphabet() const { return survey.vocabulary.alphabet(); }
    [[nodiscard]] bool follows(GrammarLine::Kind kind) const {
        return last_content != none && found[last_content].kind == kind;
    }
};

}  // namespace cfgrade
