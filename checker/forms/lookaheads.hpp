#pragma once

#include <bitset>
#include <vector>

#include "model/indexed_grammar.hpp"
#include "model/limits.hpp"

namespace cfgrade {

constexpr std::size_t end_of_input = limits::terminals + 1;
/// Letters by their numbers, and perhaps the end of the input.
using Lookaheads = std::bitset<end_of_input + 1>;

/// For each symbol, the letters that its words begin with.
std::vector<Lookaheads> first_letters(const IndexedGrammar& grammar, const ShortestWords& shortest);

/// For each rule, the next terminals on which a top-down parser may choose it.
std::vector<Lookaheads> predictions(const IndexedGrammar& grammar);

}  // namespace cfgrade
