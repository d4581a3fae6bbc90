#pragma once

#include "model/answer/located_text.hpp"
#include "model/answer/reading.hpp"

namespace cfgrade {

/// How the signs with two meanings are read.
struct RegexStyle {
    Plus plus = Plus::alternation;
    /// As in programs: a dot is any terminal, {0,1} counts, and ^12 is one power.
    bool is_as_in_programs = false;
};

struct ParsedRegex {
    Regex regex;
    std::optional<Position> open_plus = {};  ///< the first + that could be meant either way
    std::optional<Position> open_sign = {};  ///< likewise for the other signs
    bool has_another_union = false, has_a_plain_repetition = false;
    bool has_a_wildcard = false;  ///< a dot that cannot join two parts
};

/// By their names. They have the letters of the expression that uses them.
using RegexDefinitions = std::map<std::u32string, Regex::Nodes>;

/// `letters` are the terminals. Unless they are declared, it adds those that it meets. Throws InputError.
ParsedRegex parse_regex(const LocatedText& text, const Names& letters, bool are_declared, RegexStyle style,
                        const RegexDefinitions& definitions = {});

}  // namespace cfgrade
