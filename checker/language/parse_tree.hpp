#pragma once

#include <vector>

#include "model/grammar.hpp"

namespace cfgrade {

/// A derivation tree. The root is the first node, and a node's children come after it.
struct ParseTree {
    struct Node {
        Symbol symbol;
        int from = 0;
        int to = 0;
        int rule = -1;  ///< an index into Grammar::rules; −1 for a terminal
        std::vector<int> children = {};
    };

    std::vector<Node> nodes;

    /// The nodes, each before its children, which are taken from the left or from the right.
    [[nodiscard]] std::vector<int> preorder(bool from_left = true) const;
    /// The nodes below `root` and itself, each after its children.
    [[nodiscard]] std::vector<int> postorder(int root = 0, bool from_left = true) const;
};

struct Derivation {
    std::vector<Form> forms;
    std::vector<int> rules;  ///< `rules[i]` leads from `forms[i]` to `forms[i + 1]`
};

/// The leftmost or rightmost derivation. Throws TooLarge if it is too long to write out.
Derivation derivation_of(const ParseTree& tree, bool is_leftmost = true);

/// Where the leftmost or the rightmost nonterminal is; the form's size if it has none.
std::size_t outermost_nonterminal(const Form& form, bool is_leftmost);

}  // namespace cfgrade
