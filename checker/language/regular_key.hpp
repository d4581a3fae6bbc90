#pragma once

#include "model/exercise.hpp"

namespace cfgrade {

/// So long that there are at most about a hundred words.
int regular_key_length(std::size_t letters);

/// All the words up to that length, shorter ones first.
std::vector<std::vector<int>> all_short_words(std::size_t letters);

/// A key that has only words and a digest: the short members as a tree, and some longer words on either side. All of it
/// follows from the language, and nothing from the automaton. Throws TooLarge.
SealedKey regular_key(const FiniteAutomaton& automaton);

}  // namespace cfgrade
