#include "checker/predictive/predictive_parser.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"
#include "model/notation/grammar_writer.hpp"

namespace cfgrade {

PredictiveTable predictive_table(const Grammar& grammar, const LookaheadSets& fixed) {
    return table_by_the_sets(grammar, first_and_follow(grammar, fixed).sets);
}

PredictiveTable table_by_the_sets(const Grammar& grammar, const LookaheadSets& sets) {
    PredictiveTable table;
    for (const Rule& rule : grammar.rules) {
        for (const Lookahead& next : lookaheads_of(rule, sets)) table[{rule.head, next}].push_back(rule);
    }
    return table;
}

std::vector<TableCell> conflicts_in(const PredictiveTable& table) {
    std::vector<TableCell> cells;
    for (const auto& [cell, rules] : table) {
        if (rules.size() > 1) cells.push_back(cell);
    }
    return cells;
}

std::vector<TableCell> all_cells(const Grammar& grammar, const Names& terminals) {
    std::vector<TableCell> cells;
    for (const std::string& name : grammar.nonterminals) {
        for (const std::string& letter : terminals) cells.emplace_back(name, Lookahead::of(letter));
        cells.emplace_back(name, Lookahead::end());
    }
    return cells;
}

std::string cell_name_text(const TableCell& cell, const LookaheadSpelling& spelling) {
    return "M[" + cell.first + ", " + spelling.text(cell.second) + "]";
}

std::vector<PredictiveRow> predictive_trace(const Grammar& grammar, const Word& word) {
    const PredictiveTable table = predictive_table(grammar);
    if (const std::vector<TableCell> conflicts = conflicts_in(table); !conflicts.empty())
        throw InputError(
            "not-ll1"_message.with("cell", cell_name_text(conflicts[0], LookaheadSpelling(terminals_of(grammar)))));
    return predictive_trace(table, grammar.start, word);
}

std::vector<PredictiveRow> predictive_trace(const PredictiveTable& table, const std::string& start, const Word& word) {
    std::vector<PredictiveRow> rows{{{nonterminal(start)}, word}};
    while (!rows.back().stack.empty() || !rows.back().input.empty()) {
        PredictiveRow& row = rows.back();
        if (rows.size() >= limits::trace_rows || row.stack.size() > limits::rule_length)
            throw TooLarge("trace-too-long"_message.with("limit", limits::trace_rows));
        WorkMeter::count(40 * (row.stack.size() + row.input.size()));
        const Lookahead next = row.input.empty() ? Lookahead::end() : Lookahead::of(row.input[0]);
        const auto cell =
            row.stack.empty() || row.stack[0].is_terminal ? table.end() : table.find({row.stack[0].name, next});
        if (cell != table.end()) {
            row.action = Action::expand;
            row.rule = cell->second[0];
            rows.push_back({spliced(row.stack, 0, 1, row.rule.body), row.input});
        } else if (!row.stack.empty() && !row.input.empty() && row.stack[0] == terminal(row.input[0])) {
            row.action = Action::match;
            rows.push_back({subrange(row.stack, 1), subrange(row.input, 1)});
        } else {
            row.action = Action::reject;
            break;
        }
    }
    return rows;
}

Names row_texts(const PredictiveRow& row, const LookaheadSpelling& spelling) {
    const Form end{spelling.symbol(Lookahead::end())};
    std::string action = row.action == Action::accept ? "accept" : "error";
    if (row.action == Action::expand) action = rule_text(row.rule, "→");
    if (row.action == Action::match) action = "match " + symbol_text(row.stack[0]);
    return {form_text(concatenated(row.stack, end)), form_text(concatenated(form_of(row.input), end)), action};
}

}  // namespace cfgrade
