#pragma once

#include <memory>
#include <optional>

#include "checker/language/claim_guesser.hpp"
#include "checker/language/language.hpp"
#include "checker/language/verdict.hpp"

namespace cfgrade {

/// Collects certificates about two languages, and reports only what the checker accepts.
class Prover {
public:
    Prover(const Language& first, const Language& second, bool may_lose_epsilon,
           Inlining inlining = Inlining::long_rules);

    /// Tries to show that each non-empty word of `side` is in the other language.
    bool include(Side side, ClaimKind kind, std::int64_t work);
    /// The same by way of a counting language that holds the words of `side`, if the first language seems to be one.
    bool include_by_counting(Side side, std::int64_t work);
    /// The same with each nonterminal of `side` split by the classes of its words.
    bool include_by_classes(Side side, WordClasses classes, std::int64_t work);
    /// Decides equality if both languages are finite, or both grammars recurse only at one end of their rules.
    /// Returns a shortest non-empty witness if there is one.
    std::optional<Witness> decide(std::int64_t work);
    /// Likewise for many linear languages, such as palindromes.
    std::optional<Witness> decide_from_both_ends(std::int64_t work);

    /// A prover for what stands inside a frame that all words of both languages have, if there is one.
    [[nodiscard]] std::optional<Prover> inside_the_frame() const;

    /// Null unless the certificates so far prove the languages equal.
    [[nodiscard]] std::shared_ptr<const Proof> proof() const;

private:
    [[nodiscard]] std::optional<Inclusion>& inclusion_of(Side side) const {
        return side == Side::first ? proof_->first_in_second : proof_->second_in_first;
    }
    bool include_through(const StandIn& stand_in, Side side, ClaimKind kind, std::int64_t work);

    std::shared_ptr<Proof> proof_;  ///< null if proofs do not apply
    bool has_marks_;
    std::set<std::pair<Side, ClaimKind>> tried_;
};

}  // namespace cfgrade
