#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/diagnostic.hpp"

namespace cfgrade {

using Chars = std::u32string_view;

/// Characters that remember where they were typed, however the reader's stages cut and rewrite them.
struct LocatedText {
    std::u32string chars;
    std::vector<Position> places;

    [[nodiscard]] std::size_t size() const { return chars.size(); }
    [[nodiscard]] bool empty() const { return chars.empty(); }
    /// 0 outside the text, so that looking at a neighbour needs no test.
    [[nodiscard]] char32_t operator[](std::size_t at) const { return at < size() ? chars[at] : 0; }
    [[nodiscard]] Chars from(std::size_t at) const { return Chars(chars).substr(std::min(at, size())); }
    /// Past the end, the place of the last character.
    [[nodiscard]] Position place(std::size_t at = 0) const {
        return empty() ? Position{} : places[std::min(at, size() - 1)];
    }
    [[nodiscard]] std::size_t skip_blanks(std::size_t at) const;
    [[nodiscard]] LocatedText slice(std::size_t begin, std::size_t end = Chars::npos) const;
    /// Without blanks, or else without any of `unwanted`, at either end.
    [[nodiscard]] LocatedText trimmed(Chars unwanted = U" ") const&;
    [[nodiscard]] LocatedText trimmed(Chars unwanted = U" ") &&;
    [[nodiscard]] std::string utf8() const;

    [[nodiscard]] bool has(Chars part) const { return chars.find(part) != Chars::npos; }
    [[nodiscard]] bool has_one_of(Chars set) const { return chars.find_first_of(set) != Chars::npos; }
    /// The trimmed pieces between the separators, empty ones included.
    [[nodiscard]] std::vector<LocatedText> split(char32_t separator) const;

    void add(Chars more, Position at);
    void add(const LocatedText& more);
};

using LocatedTexts = std::vector<LocatedText>;

/// A line without its markup, and what the markup said about it.
struct Line : LocatedText {
    LocatedTexts cells = {};   ///< if it is a row of a table, or has tabs; in the text they are two blanks apart
    LocatedText comment = {};  ///< if it held only a comment or a heading; the text is then empty
    int number = 0;
    bool follows_gap = false;    ///< there is an empty line above it
    bool names_columns = false;  ///< the header row of a Markdown table
    bool is_struck_out = false;  ///< the text is then empty
    bool has_a_picture = false;  ///< which is not in the text

    [[nodiscard]] Line with_text(LocatedText text) const;
};
using Lines = std::vector<Line>;

inline bool is_one_of(char32_t c, Chars set) { return set.find(c) != Chars::npos; }
Chars trim(Chars text, Chars unwanted = U" ");
/// The non-empty pieces between any of `separators`.
std::vector<std::u32string> pieces(Chars text, Chars separators);

/// Just past the quoted string that opens at `at`, or 0 if none does.
std::size_t quote_end(Chars text, std::size_t at);
/// The content of a quoted string, with its escapes undone.
std::string unquoted(Chars quoted);
/// Which characters are inside quotes, the quotes included. A ' after a name is a prime.
std::vector<bool> quoted_places(Chars text);

}  // namespace cfgrade
