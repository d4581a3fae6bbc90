// Concatenating two slices costs as much as the left one is large. So the right sides of a nonterminal go into a
// trie, A = X·(all that follows X) + Y·(…), and each left factor is used once. Equal sets of tails share a helper.
#include "checker/language/binary_grammar.hpp"

#include <map>
#include <queue>

#include <tuple>
#include "model/containers.hpp"
#include "model/graph.hpp"

namespace cfgrade {
namespace {

constexpr int only_epsilon = -1;

class Factoriser {
public:
    Factoriser(const IndexedGrammar& original, std::vector<bool>& nullable)
        : original_(original), shortest_(original), nullable_(nullable) {
        for (const std::int64_t length : shortest_.length) nullable.push_back(length == 0);
        for (int head = original.start(); head < original.size(); ++head) factorise(head);
    }

    std::vector<IndexedGrammar::Production> rules;

private:
    /// X·tail + Y·tail + …, and perhaps + ε.
    struct Sum {
        std::vector<std::pair<int, int>> terms;
        bool has_epsilon = false;

        bool operator<(const Sum& other) const {
            return std::tie(terms, has_epsilon) < std::tie(other.terms, other.has_epsilon);
        }
    };

    void factorise(int head) {
        std::vector<Sum> trie(1);
        for (const int number : original_.rules_for[head]) {
            const Symbols& body = original_.rules[number].body;
            if (shortest_.length_of(body) == ShortestWords::none) continue;
            int node = 0;
            for (const int symbol : body) {
                const auto* edge =
                    first_where(trie[node].terms, [&](const auto& known) { return known.first == symbol; });
                const int next = edge != nullptr ? edge->second : static_cast<int>(trie.size());
                if (edge == nullptr) {
                    trie[node].terms.emplace_back(symbol, next);
                    trie.emplace_back();
                }
                node = next;
            }
            trie[node].has_epsilon = true;
        }
        Symbols symbol_of(trie.size());
        for (std::size_t node = trie.size(); node-- > 0;) {
            for (auto& edge : trie[node].terms) edge.second = symbol_of[edge.second];
            std::sort(trie[node].terms.begin(), trie[node].terms.end());
            if (node > 0) symbol_of[node] = helper_for(trie[node]);
        }
        add_rules(head, trie[0]);
    }

    [[nodiscard]] bool vanishes(int symbol) const { return symbol == only_epsilon || nullable_[symbol]; }

    int helper_for(const Sum& sum) {
        if (sum.terms.empty()) return only_epsilon;
        if (sum.terms.size() == 1 && sum.terms[0].second == only_epsilon && !sum.has_epsilon) return sum.terms[0].first;
        const auto [entry, is_new] = helpers_.try_emplace(sum, static_cast<int>(nullable_.size()));
        if (is_new) {
            nullable_.push_back(sum.has_epsilon || any_of(sum.terms, [&](const auto& term) {
                                    return vanishes(term.first) && vanishes(term.second);
                                }));
            add_rules(entry->second, sum);
        }
        return entry->second;
    }

    void add_rules(int head, const Sum& sum) {
        for (const auto& [first, tail] : sum.terms) {
            if (tail != only_epsilon) rules.push_back({head, {first, tail}});
            if (tail != only_epsilon && vanishes(first)) rules.push_back({head, {tail}});
            if (vanishes(tail)) rules.push_back({head, {first}});
        }
    }

    const IndexedGrammar& original_;
    ShortestWords shortest_;
    std::vector<bool>& nullable_;
    std::map<Sum, int> helpers_;
};

}  // namespace

BinaryGrammar::BinaryGrammar(const IndexedGrammar& original) : grammar(Grammar{}, Names(original.letters)) {
    Factoriser factors(original, nullable);
    Graph units(nullable.size());
    for (const auto& rule : factors.rules) {
        if (rule.body.size() == 1) units[rule.head].push_back(rule.body[0]);
    }
    unit_rank = strong_components(units);
    std::vector<int> first_of_rank(nullable.size(), -1);
    for (int symbol = 0; symbol < static_cast<int>(nullable.size()); ++symbol) {
        if (symbol >= grammar.size()) grammar.add_nonterminal();
        if (first_of_rank[unit_rank[symbol]] < 0) first_of_rank[unit_rank[symbol]] = symbol;
        stand_in.push_back(first_of_rank[unit_rank[symbol]]);
    }
    grammar.rules.reserve(factors.rules.size());
    for (auto& rule : factors.rules) {
        for (int& symbol : rule.body) symbol = stand_in[symbol];
        if (rule.body.size() > 1 || rule.body[0] != stand_in[rule.head])
            grammar.add_rule(stand_in[rule.head], std::move(rule.body));
    }
}

Contexts::Contexts(const IndexedGrammar& grammar, const ShortestWords& shortest, int start)
    : length(grammar.size(), ShortestWords::none), rule(grammar.size(), -1), place(grammar.size()) {
    using Entry = std::pair<std::int64_t, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    length[start] = 0;
    queue.emplace(0, start);
    while (!queue.empty()) {
        const auto [around, head] = queue.top();
        queue.pop();
        if (around > length[head]) continue;
        for (const int number : grammar.rules_for[head]) {
            const Symbols& body = grammar.rules[number].body;
            const std::int64_t whole = shortest.length_of(body);
            for (std::size_t i = 0; whole != ShortestWords::none && i < body.size(); ++i) {
                const std::int64_t total = std::min(ShortestWords::huge, around + whole - shortest.length[body[i]]);
                if (total >= length[body[i]]) continue;
                rule[body[i]] = number;
                place[body[i]] = i;
                length[body[i]] = total;
                queue.emplace(total, body[i]);
            }
        }
    }
}

}  // namespace cfgrade
