#pragma once

#include "checker/language/parse_tree.hpp"
#include "checker/traces/tree_reader.hpp"

namespace cfgrade {

/// The leaves from left to right, with the nonterminals that have nothing below them.
Form yield_of(const TypedTree& tree);

/// Records in `check` the first node that breaks the grammar, unless there is a fault already.
void follow_tree(const Grammar& grammar, const TypedTree& tree, TraceCheck& check);

/// How much of a faulty tree for `word` is right. `model` is a right one.
TraceCredit tree_credit(const Grammar& grammar, const TypedTree& tree, const Word& word, const ParseTree& model);

/// S(a S(ε) b), with square brackets where round ones are terminals.
std::string bracketed(const ParseTree& tree);

}  // namespace cfgrade
