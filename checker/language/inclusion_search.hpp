#pragma once

#include <optional>

#include "checker/language/claim_guesser.hpp"

namespace cfgrade {

/// Looks for a certificate of L(g) ⊆ L(h), for grammars without ε-rules and unit rules. It gives up after `work`.
std::optional<Inclusion> search_inclusion(const IndexedGrammar& g, const IndexedGrammar& h, ClaimKind kind,
                                          std::int64_t work);

}  // namespace cfgrade
