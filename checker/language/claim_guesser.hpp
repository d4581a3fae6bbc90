#pragma once

#include <vector>

#include "checker/language/certificate.hpp"

namespace cfgrade {

/// How freely claims are guessed. Each kind includes `plain` and, after that, `one_sided`.
enum class ClaimKind {
    plain,       ///< X ⊆ Z
    one_sided,   ///< α X ⊆ Z and X β ⊆ Z, with a nonterminal or an end of a right side as the context
    with_units,  ///< the same; the search adds lemmas Y ⊆ Z, which give H back the unit rules that were removed
    composed,  ///< also such a context behind the rest of one of the subject grammar's rules, as substitution leaves it
    wide,      ///< both sides, any two symbols and inner parts of right sides; the search adds lemmas and splits
};

/// The claims about the nonterminals of `subjects` that hold for a few sample words, simplest first.
/// Throws BudgetExhausted.
std::vector<Claim> guess_claims(const IndexedGrammar& subjects, const IndexedGrammar& h, ClaimKind kind,
                                Budget& budget);

}  // namespace cfgrade
