#pragma once

#include <map>

#include "model/grammar.hpp"

namespace cfgrade {

/// The word for each of the slots {a}, {b}, {c}, {u}, {v} and {w}, by its letter.
using SlotWords = std::map<char, Word>;

/// In a grammar or an automaton.
std::string filled_in_rules(std::string text, const SlotWords& words);
/// In a text with formulas. There, neighbouring powers of one word become one, as a person would write them.
std::string filled_in_text(const std::string& text, const SlotWords& words);

/// The shortest word of which `word` is a power.
Word primitive_root(const Word& word);

}  // namespace cfgrade
