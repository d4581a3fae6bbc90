// In a counting language only the numbers of the letters matter. So the short words are sorted by those numbers; if no
// such class holds both a member and a non-member, small weights are tried until some tell the classes apart.
#include "checker/language/counting_guesser.hpp"

#include <array>
#include <map>
#include <numeric>

#include "checker/language/slices.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

using LetterCounts = std::vector<int>;

/// Whether the words with these counts are members. Nothing if that depends on the order of the letters.
std::optional<std::map<LetterCounts, bool>> members_by_counts(const IndexedGrammar& grammar, int length,
                                                              Budget& budget) {
    Diagrams diagrams(grammar.letters, std::size_t{8} << 20);
    diagrams.budget = Budget(budgets::first_slices);
    Slices slices({grammar.named()}, grammar.alphabet(), diagrams);
    std::map<LetterCounts, bool> members;
    std::set<std::pair<LetterCounts, Diagrams::Set>> rests{{LetterCounts(grammar.letters), slices.up_to(length)}};
    for (int read = 0; read < length; ++read) {
        for (const auto& [counts, rest] : std::exchange(rests, {})) {
            for (int letter = 0; letter < grammar.letters; ++letter) {
                budget.spend(200);
                LetterCounts more = counts;
                ++more[letter];
                const Diagrams::Set next = diagrams.after(rest, letter);
                if (members.emplace(more, diagrams.has_epsilon(next)).first->second != diagrams.has_epsilon(next))
                    return std::nullopt;
                rests.emplace(std::move(more), next);
            }
        }
    }
    return members;
}

/// Sets which signs pass. Returns false if a sign would have to pass and fail.
bool fit_signs(CountingLanguage& language, const std::map<LetterCounts, bool>& members, Budget& budget) {
    std::array<std::optional<bool>, 3> passes;
    for (const auto& [counts, is_member] : members) {
        budget.spend(5);
        const int sum = std::inner_product(counts.begin(), counts.end(), language.weights.begin(), language.offset);
        std::optional<bool>& known = passes[1 + std::clamp(sum, -1, 1)];
        if (known.value_or(is_member) != is_member) return false;
        known = is_member;
    }
    language.below = passes[0].value_or(false);
    language.zero = passes[1].value_or(false);
    language.above = passes[2].value_or(false);
    return true;
}

/// The next weights of at most this size, as on an odometer. Returns false after the last.
bool advance_weights(std::vector<int>& weights, int heaviest) {
    for (int& weight : weights) {
        if (++weight <= heaviest) return true;
        weight = -heaviest;
    }
    return false;
}

}  // namespace

std::optional<CountingLanguage> guess_counting_language(const IndexedGrammar& grammar, Budget& budget) {
    constexpr int most_letters = 6;
    if (grammar.letters == 0 || grammar.letters > most_letters) return std::nullopt;
    const auto members = members_by_counts(grammar, grammar.letters <= 3 ? 10 : 6, budget);
    if (!members) return std::nullopt;
    for (int heaviest = 1; heaviest <= CountingLanguage::heaviest; ++heaviest) {
        // Turning all signs round gives the same language, so no offset need be negative.
        for (int offset = 0; offset <= CountingLanguage::heaviest; ++offset) {
            CountingLanguage language{std::vector<int>(grammar.letters, -heaviest), offset};
            for (bool has_next = true; has_next; has_next = advance_weights(language.weights, heaviest)) {
                if (fit_signs(language, *members, budget)) return language;
            }
        }
    }
    return std::nullopt;
}

// As in Bellman and Ford's algorithm, a bound that still moves after a round for each symbol moves for ever.
std::vector<WeightRange> weight_ranges(const IndexedGrammar& grammar, const CountingLanguage& language,
                                       Budget& budget) {
    constexpr std::int64_t unbounded = WeightRange::unbounded;
    std::vector<WeightRange> ranges(grammar.size(), {unbounded, -unbounded, true});
    for (int letter = 0; letter < grammar.letters; ++letter)
        ranges[letter] = {language.weights[letter], language.weights[letter]};
    const auto has_no_word_yet = [&](int symbol) { return ranges[symbol].least > ranges[symbol].most; };
    bool has_changed = true;
    for (int round = 0; std::exchange(has_changed, false); ++round) {
        for (const auto& rule : grammar.rules) {
            budget.spend(20 + 10 * rule.body.size());
            if (any_of(rule.body, has_no_word_yet)) continue;
            const WeightRange body = range_of(rule.body, ranges);
            WeightRange& head = ranges[rule.head];
            const bool is_lighter = body.least<head.least, is_heavier = body.most> head.most,
                       may_balance = head.never_balances && !never_balances(rule.body, ranges, language.offset);
            if (is_lighter) head.least = round > grammar.size() ? -unbounded : body.least;
            if (is_heavier) head.most = round > grammar.size() ? unbounded : body.most;
            if (may_balance) head.never_balances = false;
            has_changed |= is_lighter || is_heavier || may_balance;
        }
    }
    return ranges;
}

}  // namespace cfgrade
