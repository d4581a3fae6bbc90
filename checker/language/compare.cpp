// Three methods take turns, each with more work than before: slices compare all words up to a length, probes try long
// words, and the prover looks for a certificate. Most wrong answers differ on a short word and most right ones have a
// plain proof, so those come first. What none of them settles is bounded, or undecided if the slices fell short.
#include "checker/language/compare.hpp"

#include "checker/language/probes.hpp"
#include "checker/language/prover.hpp"
#include "checker/language/regular_comparison.hpp"
#include "checker/language/slice_comparison.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/transform/automaton_to_grammar.hpp"

namespace cfgrade {
namespace {

using Kind = Verdict::Kind;

constexpr int first_length = 12, usual_length = 100;

std::optional<Language> triples_of(const Language& language, Reads reads) {
    auto triples = language.extended ? by_triples(*language.extended, reads) : std::nullopt;
    return triples ? std::optional(Language{std::move(triples->result), language.marks}) : std::nullopt;
}

bool reads_during_a_long_pop(const Language& language) {
    return language.extended &&
           any_of(language.extended->moves, [](const Move& move) { return !move.read.empty() && move.pop.size() > 1; });
}

class Comparison {
public:
    Comparison(const Language& first, const Language& second, const CompareOptions& options)
        : first_(first),
          second_(second),
          options_(options),
          goal_(first.key != nullptr ? first.key->length : std::max(usual_length, options.effort.min_length)),
          minimum_(std::min(goal_, options.effort.min_length)) {
        slices_.emplace(first, second, options.may_lose_epsilon);
    }

    Verdict run() {
        if (slice(first_length, budgets::first_slices)) return verdict_;
        Prover prover(first_, second_, options_.may_lose_epsilon);
        if (prove(prover, ClaimKind::plain, budgets::plain_proof) || slice(2 * first_length, budgets::first_slices))
            return verdict_;
        std::vector<Prover> of_triples = provers_of_triples();
        if (prove(of_triples, ClaimKind::plain, budgets::plain_proof) ||
            prove(prover, ClaimKind::one_sided, budgets::one_sided_proof) ||
            (!options_.is_for_a_draw && prove(prover, ClaimKind::with_units, budgets::one_sided_proof)) ||
            prove(of_triples, ClaimKind::with_units, budgets::one_sided_proof))
            return verdict_;
        if (slice(goal_, budgets::more_slices) || decide(prover)) return verdict_;
        std::optional<Prover> unframed = prover.inside_the_frame();
        Prover& inner = unframed ? *unframed : prover;
        if (prove_by_counting(inner)) return verdict_;
        // Probes cannot make up for what a key holds and the slices have not reached.
        if (first_.key != nullptr && slice(goal_, budgets::last_slices)) return verdict_;
        const ProbeResult probed =
            probe_both(first_, second_, slices_->length(), options_.effort.min_length, scaled(budgets::probes));
        if (probed.witness) return settle(*probed.witness);
        Prover uninlined(first_, second_, options_.may_lose_epsilon, Inlining::single_symbols);
        if (prove(uninlined, ClaimKind::one_sided, budgets::one_sided_proof) || prove_harder(prover) ||
            (unframed && prove_harder(inner)) || prove_by_classes(inner) || slice(goal_, budgets::last_slices) ||
            slice(minimum_, budgets::reserve_slices))
            return verdict_;
        const bool is_enough = slices_->length() >= minimum_;
        return {.kind = is_enough ? Kind::bounded : Kind::undecided,
                .length = std::max(slices_->length(), 0),
                .untested_rules = is_enough ? probed.untested_rules : 0};
    }

private:
    [[nodiscard]] std::int64_t scaled(std::int64_t work) const {
        return static_cast<std::int64_t>(static_cast<double>(work) * options_.effort.budget);
    }

    bool differ(const std::optional<Witness>& witness) {
        if (witness) verdict_ = {.kind = Kind::different, .witness = *witness};
        return witness.has_value();
    }

    bool is_proved(const Prover& prover) {
        verdict_ = {.kind = Kind::proved, .proof = prover.proof()};
        return verdict_.proof != nullptr;
    }

    bool slice(int length, std::int64_t work) {
        slices_->advance(std::min(length, goal_), scaled(work));
        return differ(slices_->witness());
    }

    bool prove(Prover& prover, ClaimKind kind, std::int64_t work) {
        return prover.include(Side::second, kind, scaled(work)) && prover.include(Side::first, kind, scaled(work)) &&
               is_proved(prover);
    }

    bool prove(std::vector<Prover>& provers, ClaimKind kind, std::int64_t work) {
        for (Prover& prover : provers) {
            if (prove(prover, kind, work)) return true;
        }
        return false;
    }

    /// An extended automaton's grammar recurses to the left, and an ordinary one's to the right, which claims seldom
    /// bridge. So the extended one is also made ordinary, in each way that gives another grammar.
    [[nodiscard]] std::vector<Prover> provers_of_triples() const {
        std::vector<Prover> provers;
        if (options_.is_for_a_draw || first_.key != nullptr) return provers;
        for (const Reads reads : {Reads::with_first_pops, Reads::with_last_pops, Reads::after_pops}) {
            const auto first = triples_of(first_, reads), second = triples_of(second_, reads);
            if (!first && !second) break;
            provers.emplace_back(first.value_or(first_), second.value_or(second_), options_.may_lose_epsilon);
            if (!reads_during_a_long_pop(first_) && !reads_during_a_long_pop(second_)) break;
        }
        return provers;
    }

    /// The two directions may need different kinds of claims.
    bool prove_harder(Prover& prover) {
        const auto include = [&](Side side) {
            return prover.include(side, ClaimKind::one_sided, scaled(budgets::one_sided_proof)) ||
                   prover.include(side, ClaimKind::composed, scaled(budgets::wide_proof)) ||
                   prover.include(side, ClaimKind::wide, scaled(budgets::wide_proof));
        };
        return include(Side::second) && include(Side::first) && is_proved(prover);
    }

    bool prove_by_counting(Prover& prover) {
        const auto include = [&](Side side) {
            return prover.include_by_counting(side, scaled(budgets::counting_proof));
        };
        // Where one direction has no such proof, it may yet have another.
        const bool has_second = include(Side::second);
        return include(Side::first) && has_second && is_proved(prover);
    }

    bool prove_by_classes(Prover& prover) {
        const auto include = [&](Side side) {
            return prover.include(side, ClaimKind::wide, scaled(budgets::wide_proof)) ||
                   prover.include_by_classes(side, WordClasses::parity, scaled(budgets::wide_proof)) ||
                   prover.include_by_classes(side, WordClasses::blocks, scaled(budgets::wide_proof));
        };
        return include(Side::second) && include(Side::first) && is_proved(prover);
    }

    /// These look only at non-empty words, so the slices must have compared the empty one.
    bool decide(Prover& prover) {
        return slices_->length() >= 0 &&
               (differ(prover.decide(scaled(budgets::exact_decision))) || is_proved(prover) ||
                differ(prover.decide_from_both_ends(scaled(budgets::both_ends))) || is_proved(prover));
    }

    /// A probe's witness gives way to a shorter one, and is known to be shortest if the slices get that far.
    Verdict settle(Witness witness) {
        const int shorter =
            std::min(static_cast<int>(witness.word.size()) - 1, first_.key != nullptr ? goal_ : limits::slice_length);
        slices_->advance(shorter, scaled(budgets::last_slices));
        slices_->advance(std::min(shorter, minimum_), scaled(budgets::reserve_slices));
        witness.is_shortest = slices_->length() + 1 >= static_cast<int>(witness.word.size());
        differ(slices_->witness().value_or(witness));
        return verdict_;
    }

    const Language& first_;
    const Language& second_;
    const CompareOptions& options_;
    int goal_;
    int minimum_;
    std::optional<SliceComparison> slices_;
    Verdict verdict_;
};

}  // namespace

Verdict compare(const Language& first, const Language& second, const CompareOptions& options) {
    if (std::optional<Verdict> exact = compare_if_regular(first, second, options)) return *exact;
    return Comparison(first, second, options).run();
}

Verdict compare_up_to(const Language& first, const Language& second, int length) {
    SliceComparison slices(first, second, false, std::size_t{3} << 30);
    slices.advance(length, budgets::more_slices);
    if (slices.length() >= 0 && slices.length() < length && !slices.witness()) {
        // Where diagrams grow fast, as for palindromes, reading from both ends may take in all lengths at once.
        Prover prover(first, second, false);
        const std::optional<Witness> witness = prover.decide_from_both_ends(budgets::both_ends);
        if (witness && static_cast<int>(witness->word.size()) <= length)
            return {.kind = Kind::different, .witness = *witness};
        if (witness || prover.proof()) return {.kind = Kind::bounded, .length = length};
    }
    slices.advance(length, std::numeric_limits<std::int64_t>::max() / 2);
    if (const std::optional<Witness>& witness = slices.witness()) return {.kind = Kind::different, .witness = *witness};
    return {.kind = slices.length() == length ? Kind::bounded : Kind::undecided,
            .length = std::max(slices.length(), 0)};
}

}  // namespace cfgrade
