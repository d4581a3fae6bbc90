#pragma once

#include "checker/predictive/first_follow.hpp"
#include "model/answer/trace_row.hpp"

namespace cfgrade {

using TableCell = std::pair<std::string, Lookahead>;
/// The rules of each cell that has some, in the grammar's order.
using PredictiveTable = std::map<TableCell, std::vector<Rule>>;

PredictiveTable table_by_the_sets(const Grammar& grammar, const LookaheadSets& sets);
/// The sets in `fixed` are taken as they are. Throws TooLarge.
PredictiveTable predictive_table(const Grammar& grammar, const LookaheadSets& fixed = {});
std::vector<TableCell> conflicts_in(const PredictiveTable& table);
/// Row by row, as the table is written.
std::vector<TableCell> all_cells(const Grammar& grammar, const Names& terminals);
/// M[A, a]
std::string cell_name_text(const TableCell& cell, const LookaheadSpelling& spelling);

/// A configuration of the parser, and what it does there.
struct PredictiveRow {
    Form stack;  ///< top first
    Word input;
    Action action = Action::accept;
    Rule rule = {};  ///< of an expansion
};

/// Ends with `accept` or `reject`. Throws InputError if the table has a conflict, and TooLarge.
std::vector<PredictiveRow> predictive_trace(const Grammar& grammar, const Word& word);
/// Of the rules in a cell, it takes the first. Throws TooLarge.
std::vector<PredictiveRow> predictive_trace(const PredictiveTable& table, const std::string& start, const Word& word);
/// The stack, the input and the action, as a student would type them.
Names row_texts(const PredictiveRow& row, const LookaheadSpelling& spelling);

}  // namespace cfgrade
