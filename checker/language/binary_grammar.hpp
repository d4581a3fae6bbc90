#pragma once

#include <vector>

#include "model/indexed_grammar.hpp"

namespace cfgrade {

/// The non-empty words of a grammar, by rules of one or two symbols. Its size is linear in the grammar's, because
/// unit rules stay; only their cycles are merged.
struct BinaryGrammar {
    explicit BinaryGrammar(const IndexedGrammar& original);

    IndexedGrammar grammar;      ///< the original's symbols keep their numbers; helpers follow
    std::vector<int> stand_in;   ///< by symbol: the one that took over its rules when a cycle was merged
    std::vector<int> unit_rank;  ///< by symbol: a unit rule leads to a lower rank
    std::vector<bool> nullable;  ///< by symbol
};

/// For each symbol, the shortest context in which the start derives it, and the last step of that derivation.
struct Contexts {
    Contexts(const IndexedGrammar& grammar, const ShortestWords& shortest, int start);

    std::vector<std::int64_t> length;  ///< ShortestWords::none if there is no context
    std::vector<int> rule;
    std::vector<std::size_t> place;
};

}  // namespace cfgrade
