#pragma once

#include <set>

#include "model/notation/alphabet.hpp"

namespace cfgrade {

/// The habits of a whole text, without which a single line cannot be told from its neighbours.
struct Survey {
    Survey(const Lines& lines, const Alphabet& alphabet);

    bool uses_weak_arrows;
    std::set<std::u32string> heads;  ///< by key
    std::set<std::u32string> body_words;
    std::u32string symbol_characters;
};

}  // namespace cfgrade
