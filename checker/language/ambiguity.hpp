#pragma once

#include <optional>

#include "checker/language/parse_tree.hpp"
#include "model/budgets.hpp"

namespace cfgrade {

struct Ambiguity {
    Word word;
    ParseTree first;
    ParseTree second;
};

/// Ambiguity is undecidable, so finding none says only that there is none up to `length`.
struct AmbiguitySearch {
    std::optional<Ambiguity> found;
    int length = -1;
    bool has_more_trees = false;  ///< than words at the next length, which shows ambiguity even where none is found
};

/// Tries all short words, then words aimed at each rule and each pair of rules. Marks count as plain terminals.
AmbiguitySearch search_ambiguity(const Grammar& grammar, std::int64_t work = budgets::ambiguity_search);
/// The same, and then all lengths as far as their trees and words can be counted.
AmbiguitySearch search_ambiguity_in_depth(const Grammar& grammar);

}  // namespace cfgrade
