#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "model/grammar.hpp"

namespace cfgrade {

using Symbols = std::vector<int>;

/// A grammar with numbers for names, for the algorithms that need speed.
/// Terminals are 0 … letters − 1, so a word is a Symbols too; the nonterminals follow, the start first.
struct IndexedGrammar {
    struct Production {
        int head;
        Symbols body;
    };

    explicit IndexedGrammar(const Grammar& grammar) : IndexedGrammar(grammar, terminals_of(grammar)) {}
    /// `alphabet` holds at least the grammar's terminals. Grammars with one alphabet share their words.
    IndexedGrammar(const Grammar& grammar, const Names& alphabet);

    /// Returns the number of a new nonterminal without a name.
    int add_nonterminal() {
        names.emplace_back();
        rules_for.emplace_back();
        return size() - 1;
    }
    void add_rule(int head, Symbols body) {
        rules_for[head].push_back(static_cast<int>(rules.size()));
        rules.push_back({head, std::move(body)});
    }

    [[nodiscard]] int size() const { return static_cast<int>(names.size()); }
    [[nodiscard]] int start() const { return letters; }
    [[nodiscard]] bool is_terminal(int symbol) const { return symbol < letters; }
    [[nodiscard]] Names alphabet() const { return {names.begin(), names.begin() + letters}; }
    /// Back in names, which all nonterminals must have.
    [[nodiscard]] Grammar named() const;
    [[nodiscard]] Form form(const Symbols& symbols) const;
    [[nodiscard]] Word word(const Symbols& symbols) const;
    /// A terminal outside the alphabet becomes −1.
    [[nodiscard]] Symbols letters_of(const Word& word) const;

    int letters;
    Names names;
    std::vector<Production> rules;            ///< in the order of Grammar::rules
    std::vector<std::vector<int>> rules_for;  ///< by symbol
};

Names joint_alphabet(const Grammar& first, const Grammar& second);

/// The length of each symbol's shortest word, and the rule that begins its derivation.
struct ShortestWords {
    static constexpr std::int64_t none = std::numeric_limits<std::int64_t>::max();  ///< not generating
    static constexpr std::int64_t huge = std::int64_t{1} << 40;                     ///< lengths stop growing here

    explicit ShortestWords(const IndexedGrammar& grammar);
    [[nodiscard]] std::int64_t length_of(const Symbols& form) const;
    /// A shortest word of `form`, whose length the caller has checked.
    [[nodiscard]] Symbols word_of(const IndexedGrammar& grammar, const Symbols& form) const;

    std::vector<std::int64_t> length;
    std::vector<int> rule;

private:
    /// What each shortest word is made of, without empty parts and chains, so that spelling it out is linear in it.
    std::vector<Symbols> parts_;
};

}  // namespace cfgrade
