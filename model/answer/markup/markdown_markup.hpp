#pragma once

#include <set>

#include "model/answer/alphabet.hpp"
#include "model/answer/located_text.hpp"

/// Markdown, and the HTML tags that people put into it. An empty line stands for a gap.
namespace cfgrade {

/// Without block quotes, fences and tags. <br> and the tags of blocks start a new line.
LocatedTexts without_blocks_and_tags(LocatedTexts lines);

/// Makes a tab end each cell of a table. Returns the numbers of the lines that name the columns.
std::set<int> flatten_tables(LocatedTexts& lines);

/// Whether the line has a rule such as *A* -> …. In such a text, stars are emphasis even where * is a terminal.
bool has_an_italic_left_side(const LocatedText& line);
/// Without emphasis, code spans, dollar signs around a formula, and escapes.
LocatedText without_inline_markup(const LocatedText& line, const Alphabet& alphabet, bool has_italic_rules);

}  // namespace cfgrade
