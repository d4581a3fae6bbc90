#pragma once

#include <optional>

#include "checker/language/chart.hpp"
#include "checker/language/language.hpp"
#include "checker/language/parse_tree.hpp"

namespace cfgrade {

/// Membership and derivation trees, for any grammar. Everything that takes a budget throws BudgetExhausted.
class Parser {
public:
    explicit Parser(const Language& language) : Parser(IndexedGrammar(language.grammar), language.marks) {}
    explicit Parser(IndexedGrammar grammar, std::optional<int> marks = {});

    [[nodiscard]] const IndexedGrammar& grammar() const { return grammar_; }
    [[nodiscard]] Chart chart(const Symbols& word, Budget& budget) const { return {prepared_, word, budget}; }
    [[nodiscard]] bool derives(const Symbols& word, Budget& budget) const;

    [[nodiscard]] bool accepts(const Word& word, Budget& budget) const {
        return derived_word(word, budget).has_value();
    }
    /// What the grammar derives for a member: the word itself, or with marks a word whose value it is.
    [[nodiscard]] std::optional<Symbols> derived_word(const Word& word, Budget& budget) const;

    [[nodiscard]] std::optional<ParseTree> tree(const Word& word, Budget& budget) const;
    /// Two different trees, if the grammar has them for `letters`.
    [[nodiscard]] std::optional<std::pair<ParseTree, ParseTree>> two_trees(const Symbols& letters,
                                                                           Budget& budget) const;

private:
    class TreeBuilder;

    IndexedGrammar grammar_;
    ChartGrammar prepared_;
    std::optional<int> marks_;
};

}  // namespace cfgrade
