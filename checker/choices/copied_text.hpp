#pragma once

#include "model/answer/vocabulary.hpp"
#include "model/exercise.hpp"

/// What the readers of verdicts and of options share.
namespace cfgrade {

/// The runs of letters and digits.
std::vector<Span> word_spans(const LocatedText& text);

/// Where the text has the letters and digits of the proposition, whatever stands between them.
std::optional<Span> copy_of(const Proposition& proposition, const LocatedText& text);

/// Whether the student declines to answer, as with a dash or "don't know".
bool is_a_pass(Chars text);

}  // namespace cfgrade
