#pragma once

#include <optional>

#include "model/notation/located_text.hpp"
#include "model/notation/reading.hpp"

namespace cfgrade {

/// What a text says about its grammar apart from the rules.
struct Declarations {
    enum class SetKind { nonterminals, terminals, unknown };
    struct Set {
        SetKind kind;
        std::vector<std::u32string> items;  ///< quotes included
        Position at;
    };

    std::optional<LocatedText> start;
    std::vector<LocatedText> tuple_names;  ///< the lone names of a tuple, one of which is the start
    std::vector<Set> sets;
};

/// A line cut at its first : or =.
struct Header {
    enum class Kind { start, nonterminals, terminals, some_set, rules, marks, stated, personal, unknown };

    Kind kind;
    Ask ask;  ///< for `stated`
    LocatedText key;
    LocatedText value;
};

/// Nothing if the line has no such separator before its first arrow.
std::optional<Header> header_of(const LocatedText& line);

/// The items of `{a, b}` or `a b`, split at commas, blanks and <. `rest` receives what follows a closing brace.
std::vector<std::u32string> set_items(const LocatedText& value, LocatedText& rest);

/// Reads a tuple's items, after its opening parenthesis, into `declarations`. Returns the rest of the line if it comes
/// to a brace that opens the rules.
std::optional<LocatedText> read_tuple_items(LocatedText items, Declarations& declarations);

/// Whether the line is an ordering such as S < A < B.
bool is_ordering(const LocatedText& line);

}  // namespace cfgrade
