#pragma once

#include <map>
#include <set>

#include "model/transform/transformation.hpp"

namespace cfgrade {

/// A nonterminal generates the marks numbered `first` to `last` of a word with `total` marks.
struct MarkRange {
    int first;
    int last;
    int total;

    [[nodiscard]] bool is_empty() const { return last < first; }
    [[nodiscard]] bool has_the_middle() const;
    std::strong_ordering operator<=>(const MarkRange&) const = default;
};

/// What each useful nonterminal generates in the words with at most `marks` marks. All ranges without a mark are equal.
std::map<std::string, std::set<MarkRange>> mark_ranges(const Grammar& grammar, int marks);

/// Those that generate the middle mark of some word, in the grammar's order.
Names middle_nonterminals(const Grammar& grammar, int marks);

struct ReversalNormalForm {
    Grammar grammar;
    std::map<std::string, MarkRange> ranges;  ///< for the nonterminals that generate marks
    Names middle;                             ///< those that generate the middle mark
};

/// The words with at most `marks` marks, from nonterminals that each know which marks they generate. A nonterminal
/// that has several parts to play is split into copies such as [A,1-2/3]. Throws TooLarge.
ReversalNormalForm reversal_normal_form(const Grammar& grammar, int marks);

/// The same as a stage. Throws InputError if there is no bound on the marks.
void make_reversal_normal_form(Transformation& work, const TransformOptions& options);

}  // namespace cfgrade
