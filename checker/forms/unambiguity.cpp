// A grammar that some parser can follow without a choice has one tree for each word. Knuth's canonical LR(1) parser
// covers most grammars that people write. It cannot find the middle of a palindrome, which the second test does.
#include "checker/forms/unambiguity.hpp"

#include <map>

#include "checker/forms/lookaheads.hpp"
#include "checker/language/certificate.hpp"
#include "checker/language/counting_guesser.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

class LrTest {
public:
    explicit LrTest(IndexedGrammar grammar)
        : grammar_(std::move(grammar)), goal_(grammar_.add_nonterminal()), budget_(budgets::unambiguity) {
        grammar_.add_rule(goal_, {grammar_.start()});
        const ShortestWords shortest(grammar_);
        first_ = first_letters(grammar_, shortest);
        for (const std::int64_t length : shortest.length) is_nullable_.push_back(length == 0);
    }

    bool has_no_conflict() {
        visit({{{grammar_.rules_for[goal_][0], 0}, Lookaheads().set(end_of_input)}});
        while (!pending_.empty()) {
            const Items items = closure(std::move(pending_.back()));
            pending_.pop_back();
            std::map<int, Items> successors;
            Lookaheads reducing;
            for (const auto& [item, next] : items) {
                const Symbols& body = grammar_.rules[item.first].body;
                if (item.second < body.size()) {
                    successors[body[item.second]][{item.first, item.second + 1}] = next;
                    continue;
                }
                if ((reducing & next).any()) return false;
                reducing |= next;
            }
            for (auto& [symbol, kernel] : successors) {
                if (grammar_.is_terminal(symbol) && reducing[symbol]) return false;
                visit(std::move(kernel));
            }
        }
        return true;
    }

private:
    using Item = std::pair<int, std::size_t>;  ///< a rule, and how much of it has been read
    using Items = std::map<Item, Lookaheads>;

    void visit(Items kernel) {
        std::vector<std::pair<Item, std::string>> key;
        for (const auto& [item, next] : kernel) {
            budget_.spend(400);
            key.emplace_back(item,
                             (next[end_of_input] ? "$" : "") + next.to_string().substr(next.size() - grammar_.letters));
        }
        if (seen_.insert(std::move(key)).second) pending_.push_back(std::move(kernel));
    }

    Items closure(Items items) {
        std::vector<Item> changed = mapped(items, [](const auto& entry) { return entry.first; });
        while (!changed.empty()) {
            const auto [rule, dot] = changed.back();
            changed.pop_back();
            const Symbols& body = grammar_.rules[rule].body;
            if (dot == body.size()) continue;
            budget_.spend(50 + 4 * body.size() + 50 * grammar_.rules_for[body[dot]].size());
            Lookaheads next = items[{rule, dot}];
            for (std::size_t i = body.size() - 1; i > dot; --i)
                next = is_nullable_[body[i]] ? next | first_[body[i]] : first_[body[i]];
            for (const int inner : grammar_.rules_for[body[dot]]) {
                Lookaheads& known = items[{inner, 0}];
                if ((next & ~known).any()) changed.emplace_back(inner, 0);
                known |= next;
            }
        }
        return items;
    }

    IndexedGrammar grammar_;
    int goal_;
    Budget budget_;
    std::vector<Lookaheads> first_;
    std::vector<bool> is_nullable_;
    std::set<std::vector<std::pair<Item, std::string>>> seen_;
    std::vector<Items> pending_;
};

bool is_lr1(const IndexedGrammar& grammar) { return LrTest(grammar).has_no_conflict(); }
bool is_lr1_from_the_right(const IndexedGrammar& grammar) { return is_lr1(mirrored(grammar)); }

/// For each rule, the letters that its words begin with.
std::vector<Lookaheads> first_letters_of_rules(const IndexedGrammar& grammar) {
    const ShortestWords shortest(grammar);
    const std::vector<Lookaheads> first = first_letters(grammar, shortest);
    return mapped(grammar.rules, [&](const auto& rule) {
        Lookaheads letters;
        for (const int symbol : reversed(rule.body))
            letters = shortest.length[symbol] == 0 ? letters | first[symbol] : first[symbol];
        return letters;
    });
}

/// A word's rule follows from its length and its two ends, and its cuts from there being one part of varying length.
bool has_telling_ends(const IndexedGrammar& grammar) {
    Budget budget(budgets::unambiguity);
    const std::vector<WeightRange> lengths = weight_ranges(grammar, {std::vector<int>(grammar.letters, 1)}, budget);
    const auto varies = [&](int symbol) {
        return lengths[symbol].least < lengths[symbol].most || lengths[symbol].most == WeightRange::unbounded;
    };
    if (any_of(grammar.rules, [&](const auto& rule) { return filtered(rule.body, varies).size() > 1; })) return false;
    const std::vector<Lookaheads> first = first_letters_of_rules(grammar),
                                  last = first_letters_of_rules(mirrored(grammar));
    const std::vector<WeightRange> of_rule =
        mapped(grammar.rules, [&](const auto& rule) { return range_of(rule.body, lengths); });
    const auto may_share_a_word = [&](int one, int other) {
        budget.spend(10);
        if (of_rule[one].most < of_rule[other].least || of_rule[other].most < of_rule[one].least) return false;
        return of_rule[one].least + of_rule[other].least == 0 ||
               ((first[one] & first[other]).any() && (last[one] & last[other]).any());
    };
    return all_of(grammar.rules_for, [&](const std::vector<int>& rules) {
        return !any_of(rules, [&](int one) {
            return any_of(rules, [&](int other) { return one < other && may_share_a_word(one, other); });
        });
    });
}

}  // namespace

bool is_provably_unambiguous(const Grammar& grammar) {
    const IndexedGrammar useful(without_useless(grammar));
    for (const auto test : {has_telling_ends, is_lr1, is_lr1_from_the_right}) {
        try {
            if (test(useful)) return true;
        } catch (const BudgetExhausted&) {
            // The next test may be quicker.
        }
    }
    return false;
}

}  // namespace cfgrade
