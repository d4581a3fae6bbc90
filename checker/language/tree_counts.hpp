#pragma once

#include <cstdint>
#include <optional>

#include "model/grammar.hpp"

namespace cfgrade {

struct TreeCountOutcome {
    int length = -1;              ///< up to it, there are as many trees as words
    bool has_more_trees = false;  ///< at the next length
    std::optional<Word> word;     ///< one of that length with several trees, unless finding it is too much work
};

/// Looks for a word with several trees without listing the words. A grammar with a cycle gets no outcome.
TreeCountOutcome count_trees_and_words(const Grammar& grammar, std::int64_t work);

}  // namespace cfgrade
