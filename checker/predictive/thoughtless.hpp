#pragma once

#include "checker/predictive/predictive_parser.hpp"

/// What can be written down without the algorithms. Credit is measured against it, and variants are drawn to defeat it.
namespace cfgrade {

/// FIRST has what the rules begin with. The three differ in FOLLOW.
struct ThoughtlessSets {
    LookaheadSets with_the_end;
    LookaheadSets with_neighbours;  ///< and the terminals that stand right after the nonterminal
    LookaheadSets with_everything;
};
ThoughtlessSets thoughtless_sets(const Grammar& grammar);

/// A rule that begins with a terminal stands under it. The three differ in the other cells of the row, which stay
/// empty or get one of its other rules.
struct ThoughtlessTables {
    PredictiveTable with_blanks;
    PredictiveTable with_the_first;
    PredictiveTable with_the_last;
};
ThoughtlessTables thoughtless_tables(const Grammar& grammar, const Names& terminals);

}  // namespace cfgrade
