// Read from one end, palindromes and aⁿbⁿ leave ever more to remember. But a letter from the other end undoes that. So
// each pair of rests is read at the end that leaves the smaller new pairs, breadth first. For a linear language, with
// any unions and regular parts, that usually comes back to known pairs, and then the comparison is exact.
#include "checker/language/both_ends.hpp"

#include <map>

#include "model/containers.hpp"
#include "model/graph.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

/// Whether no right side has two symbols that lead to a recursion with something on both sides.
bool is_linear_but_for_regular_parts(const IndexedGrammar& grammar) {
    Graph uses(grammar.size()), users(grammar.size() + 1);
    for (const auto& rule : grammar.rules) append(uses[rule.head], rule.body);
    const std::vector<int> component = strong_components(uses);
    std::vector<bool> grows_left(grammar.size()), grows_right(grammar.size()), nests(users.size());
    for (const auto& rule : grammar.rules) {
        for (std::size_t i = 0; i < rule.body.size(); ++i) {
            users[rule.body[i]].push_back(rule.head);
            const int own = component[rule.head];
            if (component[rule.body[i]] != own) continue;
            if (i > 0) grows_left[own] = true;
            if (i + 1 < rule.body.size()) grows_right[own] = true;
            if (grows_left[own] && grows_right[own]) users.back().push_back(rule.head);
        }
    }
    for (const int symbol : reached_from(users, grammar.size())) nests[symbol] = true;
    return all_of(grammar.rules, [&](const auto& rule) {
        return std::count_if(rule.body.begin(), rule.body.end(), [&](int symbol) { return nests[symbol]; }) <= 1;
    });
}

class BothEnds {
public:
    BothEnds(const IndexedGrammar& g, const IndexedGrammar& h, std::int64_t work) : g_(g), h_(h), budget_(work) {}

    BothEndsOutcome run() {
        visit({start_form(g_), start_form(h_)}, 0, 0);
        for (std::size_t i = 0; i < visits_.size(); ++i) {
            auto& [rests, end] = *visits_[i].entry;
            if (rests.first.has_epsilon() != rests.second.has_epsilon())
                return {{}, Witness{word_to(i), rests.first.has_epsilon() ? Side::first : Side::second, true}};
            std::vector<Rests> next = successors(rests, End::left);
            if (const std::size_t growth = largest_new(next); growth > 0) {
                std::vector<Rests> from_the_right = successors(rests, End::right);
                if (largest_new(from_the_right) < growth) {
                    end = End::right;
                    next = std::move(from_the_right);
                }
            }
            for (int letter = 0; letter < g_.letters; ++letter) visit(std::move(next[letter]), i, letter);
        }
        return {std::move(relation_), {}};
    }

private:
    using Rests = std::pair<FormSet, FormSet>;
    struct Visit {
        TwoEndedBisimulation::iterator entry;
        std::size_t parent;
        int letter;
    };

    void visit(Rests rests, std::size_t parent, int letter) {
        const auto [entry, is_new] = relation_.emplace(std::move(rests), End::left);
        if (is_new) visits_.push_back({entry, parent, letter});
    }

    std::vector<Rests> successors(const Rests& rests, End end) {
        std::vector<FormSet> of_g = rests_by_letter(rests.first, end, g_, budget_),
                             of_h = rests_by_letter(rests.second, end, h_, budget_);
        std::vector<Rests> pairs;
        pairs.reserve(g_.letters);
        for (int letter = 0; letter < g_.letters; ++letter)
            pairs.emplace_back(std::move(of_g[letter]), std::move(of_h[letter]));
        return pairs;
    }

    std::size_t largest_new(const std::vector<Rests>& pairs) {
        std::size_t largest = 0;
        for (const Rests& rests : pairs) {
            const std::size_t size = rests.first.states.size() + rests.second.states.size();
            budget_.spend(100 + 10 * size);
            if (!relation_.contains(rests)) largest = std::max(largest, size);
        }
        return largest;
    }

    [[nodiscard]] Word word_to(std::size_t at) const {
        Symbols before_reversed, after;
        for (; at > 0; at = visits_[at].parent) {
            const bool is_left = visits_[visits_[at].parent].entry->second == End::left;
            (is_left ? before_reversed : after).push_back(visits_[at].letter);
        }
        if (before_reversed.size() + after.size() > limits::word_length) throw BudgetExhausted{};
        return g_.word(concatenated(reversed(before_reversed), after));
    }

    const IndexedGrammar& g_;
    const IndexedGrammar& h_;
    Budget budget_;
    TwoEndedBisimulation relation_;
    std::vector<Visit> visits_;
};

}  // namespace

BothEndsOutcome read_from_both_ends(const IndexedGrammar& g, const IndexedGrammar& h, std::int64_t work) {
    if (!is_linear_but_for_regular_parts(g) || !is_linear_but_for_regular_parts(h)) return {};
    try {
        return BothEnds(g, h, work).run();
    } catch (const BudgetExhausted&) {
        return {};
    }
}

}  // namespace cfgrade
