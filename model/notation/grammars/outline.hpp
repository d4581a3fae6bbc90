#pragma once

#include "model/notation/grammars/grammar_lines.hpp"

namespace cfgrade {

/// What some rules define and use, which is all that is needed to tell where one grammar ends and the next begins.
struct Outline {
    std::string first_head;
    NameSet heads;
    NameSet used;
    NameSet undefined;  ///< used, and without a rule here
    std::set<Rule> rules;

    void add(const GrammarLine& line);
    void add(const Outline& later);
    /// Whether every name has a rule, and the first left side derives a word.
    [[nodiscard]] bool is_complete() const;
};

/// Gives each rule its sketch. What cannot be split has none. Throws InputError if all together are too large.
void sketch_rules(GrammarLines& lines, const Alphabet& alphabet);

}  // namespace cfgrade
