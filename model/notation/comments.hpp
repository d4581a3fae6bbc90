#pragma once

#include "model/notation/alphabet.hpp"
#include "model/notation/reading.hpp"

namespace cfgrade {

/// The lines without their comments. Where a comment's opener could also be a terminal, the choice is noted.
Lines without_comments(const Lines& lines, const Alphabet& alphabet, Reading& reading);

/// How many words in `text` look like natural language rather than like symbols made of `symbol_characters`.
std::size_t prose_words(Chars text, Chars symbol_characters);

/// Notes that a line was passed over.
void note_skipped(Reading& reading, const LocatedText& line);

}  // namespace cfgrade
