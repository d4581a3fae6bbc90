#pragma once

#include <map>

#include "model/grammar.hpp"

namespace cfgrade {

/// A nonterminal generates the marks numbered `first` to `last` of a word with `total` marks.
struct MarkRange {
    int first;
    int last;
    int total;
};

struct ReversalNormalForm {
    Grammar grammar;
    std::map<std::string, MarkRange> ranges;  ///< for the nonterminals that generate marks
    Names middle;                             ///< those that generate the middle mark
};

/// The words with at most `marks` marks, from nonterminals that each know which marks they generate. A nonterminal
/// that has several parts to play is split into copies such as [A,1-2/3]. Throws TooLarge.
ReversalNormalForm reversal_normal_form(const Grammar& grammar, int marks);

}  // namespace cfgrade
