// set[A][n] holds the non-empty words of A with at most n letters; for A → BC it includes set[B][n − |C|]·C, cut off
// at n. A nonterminal whose shortest context has c letters is needed only up to length n − c, so in round n each one
// is taken just that far. Where diagrams grow exponentially, that saves most of the work.
#include "checker/language/slices.hpp"

#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"

namespace cfgrade {

Slices::Slices(const Language& language, const Names& alphabet, Diagrams& diagrams, bool is_mirrored)
    : diagrams_(diagrams),
      binary_(is_mirrored ? IndexedGrammar(mirrored(language.grammar), alphabet)
                          : IndexedGrammar(language.grammar, alphabet)),
      start_(binary_.stand_in[binary_.grammar.start()]),
      shortest_(binary_.grammar),
      contexts_(binary_.grammar, shortest_, start_),
      by_length_(binary_.grammar.size()),
      last_product_(binary_.grammar.rules.size()),
      marks_(language.marks),
      mark_(static_cast<int>(std::find(alphabet.begin(), alphabet.end(), reversal_mark) - alphabet.begin())) {
    constexpr std::int64_t reach = limits::slice_length + limits::marks;
    for (int symbol = 0; symbol < binary_.grammar.size(); ++symbol) {
        if (contexts_.length[symbol] <= reach && shortest_.length[symbol] <= reach) schedule_.push_back(symbol);
    }
    // Within a round, a symbol depends only on those with longer contexts, and on those below it by unit rules.
    std::sort(schedule_.begin(), schedule_.end(), [&](int a, int b) {
        return std::tuple(-contexts_.length[a], binary_.unit_rank[a], a) <
               std::tuple(-contexts_.length[b], binary_.unit_rank[b], b);
    });
}

Slices::Set Slices::single(int letter) {
    std::vector<Set> rests(diagrams_.letters());
    rests[letter] = Diagrams::only_epsilon;
    return diagrams_.make(false, rests);
}

bool Slices::can_have_length(const Symbols& body, int length) const {
    const auto has = [&](int symbol, std::int64_t n) { return diagrams_.longest(by_length_[symbol][n]) == n; };
    for (std::int64_t cut = shortest_.length[body[0]]; cut + shortest_.length[body[1]] <= length; ++cut) {
        if (has(body[0], cut) && has(body[1], length - cut)) return true;
    }
    return false;
}

void Slices::add_length(int symbol, int length) {
    constexpr std::size_t most_entries = 2'000'000;
    std::vector<Set>& sets = by_length_[symbol];
    if (static_cast<int>(sets.size()) > length) return;
    entries_ += length + 1 - sets.size();
    if (entries_ > most_entries) throw BudgetExhausted{};
    Set all = !binary_.grammar.is_terminal(symbol) ? Diagrams::nothing : sets.empty() ? single(symbol) : sets.back();
    for (const int number : binary_.grammar.rules_for[symbol]) {
        const Symbols& body = binary_.grammar.rules[number].body;
        diagrams_.budget.spend(budgets::node * (1 + length / 32));
        if (shortest_.length_of(body) > length) continue;
        if (body.size() == 1) {
            last_product_[number] = by_length_[body[0]][length];
        } else if (can_have_length(body, length)) {
            last_product_[number] = diagrams_.concatenate(by_length_[body[0]][length - shortest_.length[body[1]]],
                                                          by_length_[body[1]].data(), length);
        }
        all = diagrams_.unite(all, last_product_[number]);
    }
    sets.resize(length, Diagrams::nothing);
    sets.push_back(all);
}

void Slices::advance_to(int length) {
    for (; reached_ < length; ++reached_) {
        diagrams_.budget.spend(budgets::node * (1 + schedule_.size() / 16));
        for (const int symbol : schedule_) {
            const std::int64_t needed = reached_ + 1 - contexts_.length[symbol];
            if (needed >= shortest_.length[symbol]) add_length(symbol, static_cast<int>(needed));
        }
    }
}

Slices::Set Slices::up_to(int length) {
    const int marked_length = length + marks_.value_or(0);
    advance_to(marked_length);
    const std::vector<Set>& sets = by_length_[start_];
    const Set words = diagrams_.with_epsilon(sets.empty() ? Diagrams::nothing : sets[marked_length],
                                             binary_.nullable[binary_.grammar.start()]);
    return marks_ ? evaluated(words, *marks_, length) : words;
}

// ρ(u®v) = u·ρ(vᴿ), on whole sets.
Slices::Set Slices::evaluated(Set marked, int marks, int length) {
    if (marked <= Diagrams::only_epsilon) return marked;
    length = std::min(length, diagrams_.longest(marked));
    const std::uint64_t key = std::uint64_t{marked} << 32 | static_cast<std::uint64_t>(marks << 16 | length);
    if (const auto known = values_.find(key); known != values_.end()) return known->second;
    diagrams_.budget.spend(16 * budgets::node);
    std::vector<Set> rests(diagrams_.letters());
    for (int letter = 0; length > 0 && letter < diagrams_.letters(); ++letter) {
        if (letter != mark_) rests[letter] = evaluated(diagrams_.after(marked, letter), marks, length - 1);
    }
    Set value = diagrams_.make(diagrams_.has_epsilon(marked), rests);
    if (marks > 0)
        value = diagrams_.unite(value, evaluated(mirror_image(diagrams_.after(marked, mark_)), marks - 1, length));
    if (values_.size() > 300'000) values_.clear();
    return values_[key] = value;
}

Slices::Set Slices::mirror_image(Set set) {
    if (set <= Diagrams::only_epsilon) return set;
    if (const auto known = mirror_images_.find(set); known != mirror_images_.end()) return known->second;
    diagrams_.budget.spend(16 * budgets::node);
    Set image = diagrams_.has_epsilon(set) ? Diagrams::only_epsilon : Diagrams::nothing;
    for (int letter = 0; letter < diagrams_.letters(); ++letter) {
        const Set rest = mirror_image(diagrams_.after(set, letter));
        if (rest == Diagrams::nothing) continue;
        const std::vector<Set> last(diagrams_.longest(rest) + 2, single(letter));
        image = diagrams_.unite(image, diagrams_.concatenate(rest, last.data(), diagrams_.longest(rest) + 1));
    }
    if (mirror_images_.size() > 200'000) mirror_images_.clear();
    return mirror_images_[set] = image;
}

}  // namespace cfgrade
