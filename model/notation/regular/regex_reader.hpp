#pragma once

#include "model/answer/located_text.hpp"
#include "model/answer/reading.hpp"

namespace cfgrade {

/// Reads the last regular expression in lines that plain_lines() has cleaned. Problems, limits included, are errors in
/// the result.
Reading read_regex(const Lines& lines, const ReadOptions& options);

/// The same if the text is one line "regex: …", which is no rule for a nonterminal of that name.
std::optional<Reading> read_if_regex(const Lines& lines, const ReadOptions& options);

/// For what the program itself has written. Throws InputError.
Regex regex_from(const std::string& text, const Names& terminals);

}  // namespace cfgrade
