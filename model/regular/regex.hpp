#pragma once

#include "model/regular/finite_automaton.hpp"

namespace cfgrade {

/// A regular expression in postfix order, so that each part is a stretch of its nodes and nothing needs to recurse.
struct Regex {
    enum class Kind { nothing, empty_word, letter, concatenation, alternation, star, plus, option };

    struct Node {
        Kind kind;
        int letter = no_letter;
        Position at = {};

        [[nodiscard]] int operands() const { return kind <= Kind::letter ? 0 : kind <= Kind::alternation ? 2 : 1; }
        bool operator==(const Node& other) const { return kind == other.kind && letter == other.letter; }
    };
    using Nodes = std::vector<Node>;

    Names letters;  ///< also those that it does not use
    Nodes nodes;

    /// For each node, the first node of the part that it ends.
    [[nodiscard]] std::vector<std::size_t> beginnings() const;
    /// Letters and postfix operators: what there is to get right.
    [[nodiscard]] std::size_t size() const;
};

/// Thompson's construction. State 0 is the start, and the state behind the i-th letter is called i.
FiniteAutomaton thompson_automaton(const Regex& regex);

/// Glushkov's: a start, and a state for each letter of the expression. It has no ε-moves. Throws TooLarge.
FiniteAutomaton position_automaton(const Regex& regex);

/// The edges that removing one state makes or changes. −1 is the new start and −2 the new final state.
struct Elimination {
    static constexpr int entry = -1, exit = -2;

    struct Edge {
        int from, to;
        Regex label;
    };

    int state;
    std::vector<Edge> edges;
};

/// By removing one state after another, always that which adds least. `steps` may be null. Throws TooLarge.
Regex regex_of(const FiniteAutomaton& automaton, std::vector<Elimination>* steps = nullptr);

}  // namespace cfgrade
