#pragma once

#include <cstdint>
#include <vector>

#include "model/budget.hpp"
#include "model/indexed_grammar.hpp"

namespace cfgrade {

/// Parses the short sentential forms of a proof, by rules that can be switched off one by one.
/// No rule is empty, and a rule of one symbol applies only to a symbol of the form itself.
class FormParser {
public:
    static constexpr std::size_t longest_form = 62;

    /// A use of rule `rule` on the symbols at `at`, once everything to their left has been reduced.
    struct Step {
        int rule;
        std::size_t at;
    };

    explicit FormParser(int symbols) : symbols_(symbols), trie_(symbols), rules_for_(symbols), starts_(symbols) {}

    /// Returns the rule's number. Earlier rules are preferred.
    int add(int head, const Symbols& body);
    void switch_off(int rule) { rules_[rule].is_on = false; }

    void parse(const Symbols& form, Budget& budget);
    /// Whether the form last parsed derives from `symbol`.
    [[nodiscard]] bool derives(int symbol) const { return (ends(symbol, 0) >> form_.size() & 1) != 0; }
    /// How it does.
    [[nodiscard]] std::vector<Step> reductions(int symbol) const;

private:
    using Places = std::uint64_t;

    struct Rule {
        int head;
        Symbols body;
        bool is_on = true;
    };
    struct Node {
        std::vector<std::pair<int, int>> edges;  ///< a symbol and the next node
        std::vector<int> rules;
    };

    [[nodiscard]] Places ends(int symbol, std::size_t from) const {
        return (starts_[symbol] >> from & 1) != 0 ? ends_[from * symbols_ + symbol] : 0;
    }
    [[nodiscard]] Places ends_after(int symbol, Places from) const;
    void add_ends(int symbol, std::size_t from, Places places);
    void extract(int symbol, std::size_t from, std::size_t to, std::size_t at, std::vector<Step>& steps) const;

    std::size_t symbols_;
    std::vector<Rule> rules_;
    std::vector<Node> trie_;  ///< the node for a first symbol has that symbol's number
    std::vector<std::vector<int>> rules_for_;
    Symbols form_;
    std::vector<Places> starts_;  ///< by symbol: where it has ends
    std::vector<Places> ends_;
    std::vector<std::pair<int, Places>> pending_;
};

}  // namespace cfgrade
