#pragma once

#include "model/notation/alphabet.hpp"
#include "model/notation/headers.hpp"

namespace cfgrade {

/// One left side with its alternatives, continuation lines joined, and not yet split into symbols.
struct RuleText {
    LocatedText head;
    LocatedText body;
    Position arrow;
};

struct Statements {
    std::vector<RuleText> rules;
    Declarations declarations;
};

/// The reader's second stage: sorts lines without comments into rules, headers and remarks. Sets, orderings, notes and
/// errors go to `reading`.
Statements find_statements(const Lines& lines, const Alphabet& alphabet, Reading& reading);

}  // namespace cfgrade
