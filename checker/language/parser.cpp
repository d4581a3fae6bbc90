// A tree is read off the chart from the root down. With ε-rules and cycles a node can have a child with the very same
// span, and choosing such expansions blindly may never end. So a node takes an expansion into shorter spans if it has
// one, and otherwise the first step of a shortest way to a nonterminal that has.
#include "checker/language/parser.hpp"

#include <array>
#include <map>

#include "model/containers.hpp"
#include "model/reversal.hpp"

namespace cfgrade {

class Parser::TreeBuilder {
public:
    /// A rule, and where each of its symbols ends.
    struct Expansion {
        int rule;
        std::vector<int> ends;

        bool operator==(const Expansion&) const = default;
    };

    TreeBuilder(const Parser& parser, const Symbols& word, Budget& budget)
        : grammar_(parser.grammar_),
          shortest_(grammar_),
          chart_(parser.chart(word, budget)),
          length_(static_cast<int>(word.size())),
          budget_(budget) {}

    [[nodiscard]] bool is_member() const { return chart_.derives(grammar_.start(), 0, length_); }

    /// The node numbered `special` takes `its_expansion`.
    ParseTree build(int special = -1, const Expansion& its_expansion = {}) {
        constexpr std::size_t most_nodes = 100'000;
        ParseTree tree{{{grammar_.form({grammar_.start()})[0], 0, length_}}};
        Symbols symbols{grammar_.start()};
        for (int number = 0; number < static_cast<int>(symbols.size()); ++number) {
            if (grammar_.is_terminal(symbols[number])) continue;
            if (symbols.size() > most_nodes) throw BudgetExhausted{};
            int from = tree.nodes[number].from;
            const Expansion expansion =
                number == special ? its_expansion : choose(symbols[number], from, tree.nodes[number].to);
            tree.nodes[number].rule = expansion.rule;
            for (std::size_t i = 0; i < expansion.ends.size(); ++i) {
                tree.nodes[number].children.push_back(static_cast<int>(symbols.size()));
                symbols.push_back(grammar_.rules[expansion.rule].body[i]);
                tree.nodes.push_back({grammar_.form({symbols.back()})[0], from, expansion.ends[i]});
                from = expansion.ends[i];
            }
        }
        return tree;
    }

    /// Two trees first differ at a node that both have, so it is enough to look at the nodes of one.
    std::optional<ParseTree> another(const ParseTree& tree) {
        for (int number = 0; number < static_cast<int>(tree.nodes.size()); ++number) {
            const ParseTree::Node& node = tree.nodes[number];
            if (node.rule < 0) continue;
            const Expansion taken{node.rule, mapped(node.children, [&](int child) { return tree.nodes[child].to; })};
            for (const int rule : grammar_.rules_for[grammar_.rules[node.rule].head]) {
                for (const bool cut_early : {true, false}) {
                    const std::optional<Expansion> other = expand(rule, node.from, node.to, false, cut_early);
                    if (!other) break;
                    if (*other != taken) return build(number, *other);
                }
            }
        }
        return std::nullopt;
    }

private:
    std::optional<Expansion> expand(int rule, int from, int to, bool only_shorter, bool cut_early = true) {
        const Symbols& body = grammar_.rules[rule].body;
        std::vector<std::map<int, int>> came_from{{{from, from}}};
        for (std::size_t i = 0; i < body.size() && !came_from.back().empty(); ++i) {
            std::map<int, int> next;
            for (const auto& [begin, unused] : came_from.back()) {
                std::vector<int> ends;
                if (i + 1 < body.size()) {
                    ends = chart_.ends(body[i], begin, to);
                } else if (chart_.derives(body[i], begin, to)) {
                    ends = {to};
                }
                budget_.spend(10 + 10 * ends.size());
                for (const int end : ends) {
                    if (only_shorter && begin == from && end == to && !grammar_.is_terminal(body[i])) continue;
                    if (!cut_early || !next.contains(end)) next[end] = begin;
                }
            }
            came_from.push_back(std::move(next));
        }
        if (!came_from.back().contains(to)) return std::nullopt;
        Expansion expansion{rule, std::vector<int>(body.size())};
        for (std::size_t i = body.size(); i-- > 0;) {
            expansion.ends[i] = to;
            to = came_from[i + 1].at(to);
        }
        return expansion;
    }

    Expansion choose(int symbol, int from, int to) {
        if (from == to)
            return {shortest_.rule[symbol], std::vector<int>(grammar_.rules[shortest_.rule[symbol]].body.size(), from)};
        std::vector<std::pair<int, std::optional<Expansion>>> queue{{symbol, std::nullopt}};
        std::set<int> seen{symbol};
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const auto [head, first_step] = queue[next];
            for (const int rule : grammar_.rules_for[head]) {
                if (const auto expansion = expand(rule, from, to, true)) return first_step.value_or(*expansion);
            }
            for (const int rule : grammar_.rules_for[head]) {
                const Symbols& body = grammar_.rules[rule].body;
                const auto solid =
                    std::count_if(body.begin(), body.end(), [&](int other) { return shortest_.length[other] > 0; });
                for (std::size_t i = 0; i < body.size(); ++i) {
                    if (solid > (shortest_.length[body[i]] > 0 ? 1 : 0) || !chart_.derives(body[i], from, to) ||
                        !seen.insert(body[i]).second)
                        continue;
                    queue.emplace_back(
                        body[i],
                        first_step.value_or(Expansion{
                            rule, concatenated(std::vector<int>(i, from), std::vector<int>(body.size() - i, to))}));
                }
            }
        }
        throw std::logic_error("the chart holds a span that no rule derives");
    }

    const IndexedGrammar& grammar_;
    ShortestWords shortest_;
    Chart chart_;
    int length_;
    Budget& budget_;
};

Parser::Parser(IndexedGrammar grammar, std::optional<int> marks)
    : grammar_(std::move(grammar)), prepared_(grammar_), marks_(marks) {}

bool Parser::derives(const Symbols& word, Budget& budget) const {
    return chart(word, budget).derives(grammar_.start(), 0, static_cast<int>(word.size()));
}

// A word with m marks and a given value is fixed by the m places in the value at which the reading changes ends.
std::optional<Symbols> Parser::derived_word(const Word& word, Budget& budget) const {
    const Symbols letters = grammar_.letters_of(word);
    if (contains(letters, -1) || (marks_ && contains(word, reversal_mark))) return std::nullopt;
    if (!marks_) return derives(letters, budget) ? std::optional(letters) : std::nullopt;
    const int mark = grammar_.letters_of({reversal_mark})[0];
    for (std::vector<std::size_t> cuts; static_cast<int>(cuts.size()) <= *marks_;) {
        std::array<Symbols, 2> ends;
        for (std::size_t i = 0; i <= cuts.size(); ++i) {
            append(ends[i % 2],
                   subrange(letters, i == 0 ? 0 : cuts[i - 1], i < cuts.size() ? cuts[i] : letters.size()));
            if (i < cuts.size()) ends[i % 2].push_back(mark);
        }
        budget.spend(200);
        if (Symbols marked = concatenated(ends[0], reversed(ends[1])); derives(marked, budget)) return marked;
        // The next cuts in lexicographic order, or the first ones with another mark.
        const auto movable = std::find(cuts.begin(), cuts.end(), letters.size());
        if (movable == cuts.begin()) {
            cuts.assign(cuts.size() + 1, 0);
        } else {
            std::fill(movable - 1, cuts.end(), *(movable - 1) + 1);
        }
    }
    return std::nullopt;
}

std::optional<ParseTree> Parser::tree(const Word& word, Budget& budget) const {
    const std::optional<Symbols> letters = derived_word(word, budget);
    return letters ? std::optional(TreeBuilder(*this, *letters, budget).build()) : std::nullopt;
}

std::optional<std::pair<ParseTree, ParseTree>> Parser::two_trees(const Symbols& letters, Budget& budget) const {
    TreeBuilder builder(*this, letters, budget);
    if (!builder.is_member()) return std::nullopt;
    ParseTree first = builder.build();
    std::optional<ParseTree> second = builder.another(first);
    if (!second) return std::nullopt;
    return std::pair{std::move(first), std::move(*second)};
}

}  // namespace cfgrade
