#pragma once

#include "model/grammar.hpp"

namespace cfgrade {

/// `table[length − 1][from]` holds the nonterminals that derive that part of the word. Throws TooLarge.
using CykTable = std::vector<std::vector<Names>>;
CykTable cyk_table(const Grammar& grammar, const Word& word);
/// Such as V[1,2], for the part of the word with this length that begins at `from`, counted from 0.
std::string cyk_cell_name(std::size_t from, std::size_t length);

}  // namespace cfgrade
