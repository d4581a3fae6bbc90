#pragma once

#include <memory>
#include <optional>

#include "checker/language/claim_guesser.hpp"
#include "checker/language/language.hpp"
#include "checker/language/verdict.hpp"

namespace cfgrade {

/// Substituting away the nonterminals of one rule usually helps, but it can remove the very one that a claim needs.
enum class Inlining { long_rules, single_symbols };

/// The grammar's non-empty words, without ε-rules, unit rules, useless symbols and some nonterminals of one rule.
/// Proofs are about this grammar, so this function is trusted along with the certificate checker. Throws TooLarge.
Grammar prepared_for_proof(const Grammar& grammar, Inlining inlining);

/// Collects certificates about two languages, and reports only what the checker accepts.
class Prover {
public:
    Prover(const Language& first, const Language& second, bool may_lose_epsilon,
           Inlining inlining = Inlining::long_rules);

    /// Tries to show that each non-empty word of `side` is in the other language.
    bool include(Side side, ClaimKind kind, std::int64_t work);
    /// Decides equality if both languages are finite, or both grammars recurse only at one end of their rules.
    /// Returns a shortest non-empty witness if there is one.
    std::optional<Witness> decide(std::int64_t work);

    /// Null unless the certificates so far prove the languages equal.
    [[nodiscard]] std::shared_ptr<const Proof> proof() const;

private:
    std::shared_ptr<Proof> proof_;  ///< null if proofs do not apply
    bool has_marks_;
    std::set<std::pair<Side, ClaimKind>> tried_;
};

}  // namespace cfgrade
