#pragma once
#include "model/answer/alphabet.hpp"

namespace cfgrade {

/// The lines with each tree of TikZ's nodes, children and edges written as forest would have it: [S [a] [S [c]] [b]].
/// Any other TikZ drawing is marked as a picture.
LocatedTexts with_tikz_trees_in_brackets(LocatedTexts lines, const Alphabet& alphabet);

/// Past the {…}, […] or (…) that opens at `at`.
std::size_t tikz_group_end(const LocatedText& text, std::size_t at);

}  // namespace cfgrade
