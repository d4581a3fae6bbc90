#pragma once

#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// A tree as it was typed, which need not follow the grammar.
struct TypedTree {
    struct Node {
        Symbol symbol;
        Position at;
        bool is_expanded = false;  ///< it has children, or an ε below it
        std::vector<std::size_t> children = {};
    };

    std::vector<Node> nodes;  ///< in preorder
    std::set<int> lines;
    /// A guess about its shape. If the tree is wrong, the guess may be to blame, and this is the error to give.
    std::optional<Diagnostic> doubt;
};

/// The trees of an answer, in order: S(a S(ε) b), [S a [S ε] b] as in qtree and forest, or a node on each line,
/// indented below its parent. There may be none. Throws InputError.
std::vector<TypedTree> read_trees(const TraceTask& task);

}  // namespace cfgrade
