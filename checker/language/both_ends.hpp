#pragma once

#include <optional>

#include "checker/language/certificate.hpp"
#include "checker/language/verdict.hpp"

namespace cfgrade {

/// At most one of the two is there.
struct BothEndsOutcome {
    std::optional<TwoEndedBisimulation> relation;
    std::optional<Witness> witness;  ///< a shortest one
};

/// Compares the words of two prepared grammars by taking letters off either end. It gives up after `work`.
BothEndsOutcome read_from_both_ends(const IndexedGrammar& g, const IndexedGrammar& h, std::int64_t work);

}  // namespace cfgrade
