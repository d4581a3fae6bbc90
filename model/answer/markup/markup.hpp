#pragma once

#include <string>

#include "model/answer/alphabet.hpp"
#include "model/answer/located_text.hpp"

namespace cfgrade {

/// In a text on regular languages a star is never emphasis, and a state diagram in DOT or TikZ becomes its moves.
enum class Topic { context_free, regular };

/// The reader's first stage after decoding: the non-empty lines of `text`, with look-alike characters made plain and
/// the markup of LaTeX, Typst, Markdown and HTML removed. Quoted terminals stay as they are. Throws InputError past the
/// limit.
Lines plain_lines(const std::string& text, const Alphabet& terminals, Topic topic = Topic::context_free);

}  // namespace cfgrade
