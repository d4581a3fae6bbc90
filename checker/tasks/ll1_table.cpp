// The LL(1) table, with all the rules of a cell that has a conflict.
#include "checker/predictive/sets_reader.hpp"
#include "checker/predictive/table_reader.hpp"
#include "checker/predictive/thoughtless.hpp"
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/table_credit.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

Message why_not_in_the_cell(const Grammar& grammar, const TableCell& cell, const Rule& rule,
                            const LookaheadSets& sets) {
    if (!contains(grammar.rules, rule)) return "cell-has-foreign-rule"_message;
    if (rule.head != cell.first) return "cell-has-rule-of-another-row"_message;
    if (cell.second.kind == Lookahead::Kind::epsilon) return "column-for-epsilon"_message;
    return first_of(rule.body, sets).contains(Lookahead::epsilon()) ? "cell-has-rule-outside-follow"_message
                                                                    : "cell-has-rule-outside-first"_message;
}

TraceCheck::Fault fault_in_cell(const TraceTask& task, const TableCell& cell, const TypedRules& own,
                                const std::set<Rule>& right, const LookaheadSets& sets) {
    const LookaheadSpelling spelling(task.exercise.terminals);
    const auto about_the_cell = [&](const Message& message) {
        return message.with("cell", cell_name_text(cell, spelling))
            .with("name", cell.first)
            .with("next", spelling.text(cell.second));
    };
    TraceCheck::Fault fault{own.at, about_the_cell("cell-lacks-a-rule"_message), cell_echo(cell, right, spelling)};
    if (const Rule* extra = first_where(own.rules, [&](const Rule& rule) { return !right.contains(rule); })) {
        fault.message = about_the_cell(why_not_in_the_cell(task.grammar(), cell, *extra, sets)).with("rule", *extra);
        return fault;
    }
    const Rule& lacking = *first_where(right, [&](const Rule& rule) { return !own.rules.contains(rule); });
    fault.hints = {about_the_cell(first_of(lacking.body, sets).contains(cell.second) ? "cell-by-first"_message
                                                                                     : "cell-by-follow"_message)};
    return fault;
}

std::set<Rule> rules_in(const PredictiveTable& table, const TableCell& cell) {
    return table.contains(cell) ? std::set(table.at(cell).begin(), table.at(cell).end()) : std::set<Rule>{};
}

/// A cell also counts as right if it follows from the student's own sets.
TraceCheck check_ll1_table(const TraceTask& task, const Value& value) {
    const auto& typed = value.get<TypedPredictiveTable>();
    const auto* own_sets = task.to_follow<TypedSets>();
    const LookaheadSets sets = first_and_follow(task.grammar()).sets;
    const PredictiveTable table = table_by_the_sets(task.grammar(), sets);
    const ThoughtlessTables guessed = thoughtless_tables(task.grammar(), task.exercise.terminals);
    const PredictiveTable followed = own_sets == nullptr ? table : predictive_table(task.grammar(), own_sets->sets);
    std::vector<TableCell> cells = all_cells(task.grammar(), task.exercise.terminals);
    const std::set<TableCell> usual(cells.begin(), cells.end());
    for (const auto& [cell, entry] : typed) {
        if (!usual.contains(cell)) cells.push_back(cell);
    }
    TraceCheck check;
    TableTally tally;
    std::vector<std::pair<TableCell, std::set<Rule>>> wrong;
    for (const TableCell& cell : cells) {
        const TypedRules own = typed.contains(cell) ? typed.at(cell) : TypedRules{};
        std::set<Rule> right = rules_in(table, cell);
        if (own.rules != right && own.rules == rules_in(followed, cell)) {
            right = own.rules;
            check.follow_through = "table-follows-own-sets"_message;
        }
        using Entry = TableTally::Entry;
        tally.add(own.rules != right ? Entry::wrong
                  : right.empty()    ? Entry::rightly_empty
                                     : Entry::right,
                  {rules_in(guessed.with_blanks, cell) == right, rules_in(guessed.with_the_first, cell) == right,
                   rules_in(guessed.with_the_last, cell) == right});
        if (own.rules != right) wrong.emplace_back(cell, right);
    }
    // An entry has a line to show, which an empty cell has not.
    std::stable_partition(wrong.begin(), wrong.end(), [&](const auto& each) { return typed.contains(each.first); });
    for (const auto& [cell, right] : wrong)
        check.add(fault_in_cell(task, cell, typed.contains(cell) ? typed.at(cell) : TypedRules{}, right, sets));
    if (check.fault && tally.right() >= 2) check.credit = tally.credit("share-of-cells"_message);
    check.is_nearly_right = wrong.size() <= 2 && (check.fault || !check.follow_through.empty());
    return check;
}

}  // namespace

TaskChecker ll1_table_checker() {
    return {{.name = "ll1-table", .needs = Task::Needs::grammar, .symbols = {" → ", "ε"}},
            {read_predictive_table, check_ll1_table},
            require_lookahead_sets,
            {},
            ll1_grid};
}

}  // namespace cfgrade
