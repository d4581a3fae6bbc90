// The trees of each length are counted from the rules, and the words of each length on the slice diagrams. At the first
// length with more trees than words, the same comparison among the words with a given beginning finds one with several
// trees, letter by letter. Counts are modulo a prime, so a difference is certain and an agreement all but so.
#include "checker/language/tree_counts.hpp"

#include "checker/language/slices.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

using Count = std::uint64_t;
constexpr Count prime = 4'294'967'291;

/// With at most two symbols in a rule, and as many trees for each word.
IndexedGrammar with_short_rules(IndexedGrammar grammar) {
    for (std::size_t rule = 0; rule < grammar.rules.size(); ++rule) {
        while (grammar.rules[rule].body.size() > 2) {
            const int pair = grammar.add_nonterminal();
            Symbols& body = grammar.rules[rule].body;
            const Symbols last_two = subrange(body, body.size() - 2);
            body.pop_back();
            body.back() = pair;
            grammar.add_rule(pair, last_two);
        }
    }
    return grammar;
}

class TreeCounter {
public:
    explicit TreeCounter(const IndexedGrammar& grammar) : grammar_(with_short_rules(grammar)) {
        const Graph same_span = recursion_graph(grammar_, Recursion::cycle);
        has_cycle = contains(on_cycle(same_span), true);
        const std::vector<int> rank = strong_components(same_span);
        for (int symbol = grammar_.start(); symbol < grammar_.size(); ++symbol) order_.push_back(symbol);
        std::stable_sort(order_.begin(), order_.end(), [&](int a, int b) { return rank[a] < rank[b]; });
    }

    /// The trees of the words of this length that begin with `prefix`. Lengths come in order, first with no prefix.
    Count trees(const Symbols& prefix, int length, Budget& budget) {
        prefix_ = prefix;
        if (static_cast<int>(free_.size()) <= length) fill(static_cast<int>(prefix.size()), length, budget);
        bound_.assign(prefix.size(), {});
        for (int from = static_cast<int>(prefix.size()) - 1; from >= 0; --from) {
            for (int size = 0; from + size <= length; ++size) fill(from, size, budget);
        }
        return row(0)[length][grammar_.start()];
    }

    bool has_cycle = false;

private:
    /// By length and symbol.
    using Row = std::vector<std::vector<Count>>;

    Row& row(int from) { return from < static_cast<int>(prefix_.size()) ? bound_[from] : free_; }

    void fill(int from, int size, Budget& budget) {
        budget.spend(grammar_.size() + 2 * grammar_.rules.size() * (size + 1));
        Row& own = row(from);
        std::vector<Count>& counts = own.emplace_back(grammar_.size());
        for (int letter = 0; size == 1 && letter < grammar_.letters; ++letter)
            counts[letter] = from >= static_cast<int>(prefix_.size()) || prefix_[from] == letter ? 1 : 0;
        for (const int head : order_) {
            Count sum = 0;
            for (const int rule : grammar_.rules_for[head]) {
                const Symbols& body = grammar_.rules[rule].body;
                if (body.size() < 2) sum += !body.empty() ? counts[body[0]] : size == 0 ? 1 : 0;
                for (int cut = 0; body.size() == 2 && cut <= size; ++cut) {
                    if (const Count left = own[cut][body[0]]; left != 0)
                        sum += left * row(from + cut)[size - cut][body[1]] % prime;
                }
            }
            counts[head] = sum % prime;
        }
    }

    IndexedGrammar grammar_;
    Symbols order_;  ///< a symbol comes after those that can have all of its span
    Symbols prefix_;
    std::vector<Row> bound_;  ///< for the spans that begin in the prefix
    Row free_;                ///< for all others
};

class WordCounter {
public:
    WordCounter(const Grammar& grammar, const Names& alphabet, std::int64_t work)
        : diagrams_(static_cast<int>(alphabet.size()), std::size_t{32} << 20), slices_({grammar}, alphabet, diagrams_) {
        diagrams_.budget = Budget(work);
    }

    Count words(const Symbols& prefix, int length) {
        return (up_to(prefix, length) + prime - (length > 0 ? up_to(prefix, length - 1) : 0)) % prime;
    }

private:
    Count up_to(const Symbols& prefix, int length) {
        Diagrams::Set set = slices_.up_to(length);
        for (const int letter : prefix) set = diagrams_.after(set, letter);
        // A node's children are older than it is.
        for (auto node = static_cast<Diagrams::Set>(counts_.size()); node < diagrams_.size(); ++node) {
            Count sum = diagrams_.has_epsilon(node) ? 1 : 0;
            for (int letter = 0; node > Diagrams::only_epsilon && letter < diagrams_.letters(); ++letter)
                sum += counts_[diagrams_.after(node, letter)];
            counts_.push_back(sum % prime);
        }
        return counts_[set];
    }

    Diagrams diagrams_;
    Slices slices_;
    std::vector<Count> counts_;
};

}  // namespace

TreeCountOutcome count_trees_and_words(const Grammar& grammar, std::int64_t work) {
    constexpr int longest = 100;
    const Grammar useful = without_useless(grammar);
    const IndexedGrammar indexed(useful);
    TreeCounter trees(indexed);
    TreeCountOutcome outcome;
    if (trees.has_cycle) return outcome;
    WordCounter words(useful, indexed.alphabet(), work);
    Budget budget(work);
    try {
        const auto differ = [&](const Symbols& prefix) {
            const Count distinct = words.words(prefix, outcome.length + 1);
            return distinct != trees.trees(prefix, outcome.length + 1, budget);
        };
        while (outcome.length < longest && !differ({})) ++outcome.length;
        if (outcome.length == longest) return outcome;
        outcome.has_more_trees = true;
        // Now that there is such a word, it is worth more work.
        budget = Budget(10 * work);
        Symbols prefix;
        while (static_cast<int>(prefix.size()) <= outcome.length) {
            Symbols next;
            for (int letter = 0; letter < indexed.letters; ++letter) {
                if (words.words(concatenated(prefix, {letter}), outcome.length + 1) > 0) next.push_back(letter);
            }
            if (next.empty()) return outcome;
            // If no other letter has the surplus, the last one has it.
            prefix.push_back(*std::find_if(next.begin(), next.end() - 1,
                                           [&](int letter) { return differ(concatenated(prefix, {letter})); }));
        }
        outcome.word = indexed.word(prefix);
    } catch (const BudgetExhausted&) {
        // The lengths that were finished stand.
    }
    return outcome;
}

}  // namespace cfgrade
