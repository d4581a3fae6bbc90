// Both grammars are brought into one shape, without ε-rules and unit rules, and then either of two certificates is
// sought: claims that hold by induction, for each direction, or a bisimulation of what is left after some letters.
// Nothing counts until certificate.cpp has checked it.
#include "checker/language/prover.hpp"

#include "checker/language/both_ends.hpp"
#include "checker/language/counting_guesser.hpp"
#include "checker/language/inclusion_search.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

/// Whether every recursion is through the last symbol of a rule, which leaves finitely many residuals.
bool recurses_only_at_the_end(const IndexedGrammar& grammar) {
    Graph uses(grammar.size());
    for (const auto& rule : grammar.rules) append(uses[rule.head], rule.body);
    const std::vector<int> component = strong_components(uses);
    return all_of(grammar.rules, [&](const auto& rule) {
        return std::none_of(rule.body.begin(), rule.body.end() - 1,
                            [&](int symbol) { return component[symbol] == component[rule.head]; });
    });
}

/// Explores the pairs of residuals breadth first, so that the first disagreement is a shortest witness.
std::optional<Witness> explore(const IndexedGrammar& g, const IndexedGrammar& h, Bisimulation& relation,
                               Budget& budget) {
    relation.pairs = {{Residual{Symbols{g.start()}}, Residual{Symbols{h.start()}}}};
    std::set<std::pair<Residual, Residual>> known{relation.pairs[0]};
    std::vector<std::pair<std::size_t, int>> reached_by(1);
    for (std::size_t i = 0; i < relation.pairs.size(); ++i) {
        if (const bool in_first = relation.pairs[i].first.contains({});
            in_first != relation.pairs[i].second.contains({})) {
            Symbols backwards;
            for (std::size_t at = i; at > 0; at = reached_by[at].first) backwards.push_back(reached_by[at].second);
            if (backwards.size() > limits::word_length) throw BudgetExhausted{};
            return Witness{g.word(relation.is_mirrored ? backwards : reversed(backwards)),
                           in_first ? Side::first : Side::second, true};
        }
        for (int letter = 0; letter < g.letters; ++letter) {
            std::pair next{residual_after(relation.pairs[i].first, letter, g, budget),
                           residual_after(relation.pairs[i].second, letter, h, budget)};
            if (!known.insert(next).second) continue;
            budget.spend(100 * (1 + next.first.size() + next.second.size()));
            relation.pairs.push_back(std::move(next));
            reached_by.emplace_back(i, letter);
        }
    }
    return std::nullopt;
}

}  // namespace

Prover::Prover(const Language& first, const Language& second, bool may_lose_epsilon, Inlining inlining)
    : has_marks_(first.marks.has_value()) {
    // Equal words with marks have equal values, provided that neither bound cuts off more than the other.
    if (first.key != nullptr || second.key != nullptr || first.marks != second.marks) return;
    try {
        const Grammar g = prepared_for_proof(first.grammar, inlining), h = prepared_for_proof(second.grammar, inlining);
        const Names alphabet = joint_alphabet(g, h);
        const bool first_has = generates_epsilon(first.grammar), second_has = generates_epsilon(second.grammar);
        proof_ = std::make_shared<Proof>(Proof{IndexedGrammar(g, alphabet), IndexedGrammar(h, alphabet),
                                               first_has == second_has || (may_lose_epsilon && first_has)});
    } catch (const TooLarge&) {
        // The other methods still apply.
    }
}

std::optional<Prover> Prover::inside_the_frame() const {
    if (!proof_ || !proof_->agree_on_epsilon) return std::nullopt;
    try {
        std::optional<Unframed> inner = without_frame(proof_->first.named(), proof_->second.named());
        if (!inner) return std::nullopt;
        Prover prover({std::move(inner->first)}, {std::move(inner->second)}, false);
        if (!prover.proof_) return std::nullopt;
        prover.has_marks_ = has_marks_;
        prover.proof_->frame = std::move(inner->frame);
        return prover;
    } catch (const TooLarge&) {
        return std::nullopt;
    }
}

bool Prover::include_through(const StandIn& stand_in, Side side, ClaimKind kind, std::int64_t work) {
    std::optional<Inclusion>& inclusion = inclusion_of(side);
    if (inclusion) return true;
    const bool is_first = side == Side::first;
    const IndexedGrammar &g = is_first ? proof_->first : proof_->second, &h = is_first ? proof_->second : proof_->first;
    const std::optional<IndexedGrammar> subjects = subjects_of(stand_in, g);
    if (subjects) inclusion = search_inclusion(*subjects, h, kind, work);
    if (inclusion) inclusion->stand_in = stand_in;
    if (inclusion && !proves_inclusion(*inclusion, g, h)) inclusion.reset();
    return inclusion.has_value();
}

bool Prover::include(Side side, ClaimKind kind, std::int64_t work) {
    if (!proof_) return false;
    return tried_.emplace(side, kind).second ? include_through({}, side, kind, work) : inclusion_of(side).has_value();
}

bool Prover::include_by_counting(Side side, std::int64_t work) {
    if (!proof_ || inclusion_of(side)) return proof_ != nullptr;
    Counting counting;
    try {
        Budget budget(budgets::counting_guess);
        const std::optional<CountingLanguage> language = guess_counting_language(proof_->first, budget);
        if (!language) return false;
        counting = {*language, weight_ranges(side == Side::first ? proof_->first : proof_->second, *language, budget)};
    } catch (const BudgetExhausted&) {
        return false;
    }
    for (const ClaimKind kind : {ClaimKind::one_sided, ClaimKind::wide}) {
        for (const CountingStyle style : {CountingStyle::debts, CountingStyle::balanced}) {
            for (const End end : {End::left, End::right}) {
                counting.style = style;
                counting.read_from = end;
                if (include_through({.counting = counting}, side, kind, work)) return true;
            }
        }
    }
    return false;
}

bool Prover::include_by_classes(Side side, WordClasses classes, std::int64_t work) {
    return proof_ && include_through({.classes = classes}, side, ClaimKind::wide, work);
}

std::optional<Witness> Prover::decide_from_both_ends(std::int64_t work) {
    if (!proof_) return std::nullopt;
    BothEndsOutcome outcome = read_from_both_ends(proof_->first, proof_->second, work);
    proof_->from_both_ends = std::move(outcome.relation);
    return has_marks_ ? std::nullopt : outcome.witness;
}

std::optional<Witness> Prover::decide(std::int64_t work) {
    for (const bool is_mirrored : {false, true}) {
        if (!proof_) break;
        const IndexedGrammar g = is_mirrored ? mirrored(proof_->first) : proof_->first,
                             h = is_mirrored ? mirrored(proof_->second) : proof_->second;
        if (!recurses_only_at_the_end(g) || !recurses_only_at_the_end(h)) continue;
        try {
            Budget budget(work);
            Bisimulation relation{is_mirrored, {}};
            std::optional<Witness> witness = explore(g, h, relation, budget);
            if (!witness) proof_->bisimulation = std::move(relation);
            // Words with their marks in other places can still have the same value.
            return has_marks_ ? std::nullopt : witness;
        } catch (const BudgetExhausted&) {
            // Perhaps it is easier from the other end.
        }
    }
    return std::nullopt;
}

std::shared_ptr<const Proof> Prover::proof() const { return proof_ && proves_equality(*proof_) ? proof_ : nullptr; }

}  // namespace cfgrade
