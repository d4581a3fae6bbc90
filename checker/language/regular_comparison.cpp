#include "checker/language/regular_comparison.hpp"

#include "model/regular/constructions.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/linear_grammars.hpp"
#include "model/regular/minimisation.hpp"

namespace cfgrade {
namespace {

Verdict compare_with_the_key(const Language& sealed, const FiniteAutomaton& answer) {
    const SealedKey& key = *sealed.key;
    const Verdict of_short_words = compare(automaton_for(sealed).value(), answer);
    if (of_short_words.kind == Verdict::Kind::different && std::ssize(of_short_words.witness.word) <= key.length)
        return of_short_words;
    std::vector<Witness> witnesses;
    for (const bool is_member : {true, false}) {
        for (const Word& word : is_member ? key.members : key.others) {
            if (accepts(answer, word) != is_member)
                witnesses.push_back({word, is_member ? Side::first : Side::second, std::ssize(word) <= key.length + 1});
        }
    }
    sort_by(witnesses, [](const Witness& witness) { return witness.word.size(); });
    if (!witnesses.empty()) return {.kind = Verdict::Kind::different, .witness = witnesses[0]};
    try {
        if (digest_of(answer) == key.digest) return {.kind = Verdict::Kind::proved};
    } catch (const TooLarge&) {
        // Then the reference must decide.
    }
    return {.length = key.length};
}

}  // namespace

std::optional<FiniteAutomaton> automaton_for(const Language& language) {
    if (language.finite) return *language.finite;
    return language.marks ? std::nullopt : finite_automaton_of(language.grammar);
}

Verdict compare(const FiniteAutomaton& first, const FiniteAutomaton& second, double effort) {
    const RegularDifference difference = difference_between(first, second, effort);
    if (difference.word)
        return {.kind = Verdict::Kind::different,
                .witness = {*difference.word, difference.is_in_first ? Side::first : Side::second, true}};
    return difference.is_decided ? Verdict{.kind = Verdict::Kind::proved} : Verdict{.length = difference.length};
}

std::optional<Verdict> compare_if_regular(const Language& first, const Language& second,
                                          const CompareOptions& options) {
    const bool has_a_digest = first.key != nullptr && first.key->digest;
    if (first.key != nullptr ? !has_a_digest : !first.finite && !second.finite) return std::nullopt;
    const std::optional<FiniteAutomaton> other = automaton_for(second);
    if (other && has_a_digest) return compare_with_the_key(first, *other);
    const std::optional<FiniteAutomaton> one = other ? automaton_for(first) : std::nullopt;
    if (!one || !other) return std::nullopt;
    const bool loses_epsilon = options.may_lose_epsilon && !accepts(*other, {});
    return compare(loses_epsilon ? without_the_empty_word(*one) : *one, *other, options.effort.budget);
}

}  // namespace cfgrade
