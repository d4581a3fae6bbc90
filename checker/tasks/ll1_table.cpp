// The LL(1) table, with all the rules of a cell that has a conflict.
#include "checker/predictive/table_reader.hpp"
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

Message cell_echo(const TableCell& cell, const std::set<Rule>& rules, const LookaheadSpelling& spelling) {
    const Names texts = mapped(rules, [](const Rule& rule) { return rule_text(rule, "→"); });
    return "echo"_message.with("text",
                               cell_name_text(cell, spelling) + " = " + (rules.empty() ? "∅" : join(texts, ", ")));
}

Message why_not_in_the_cell(const Grammar& grammar, const TableCell& cell, const Rule& rule,
                            const LookaheadSets& sets) {
    if (!contains(grammar.rules, rule)) return "cell-has-foreign-rule"_message;
    if (rule.head != cell.first) return "cell-has-rule-of-another-row"_message;
    if (cell.second.kind == Lookahead::Kind::epsilon) return "column-for-epsilon"_message;
    return first_of(rule.body, sets).contains(Lookahead::epsilon()) ? "cell-has-rule-outside-follow"_message
                                                                    : "cell-has-rule-outside-first"_message;
}

TraceCheck::Fault fault_in_cell(const TraceTask& task, const TableCell& cell, const TypedPredictiveTable::Entry& own,
                                const std::set<Rule>& right) {
    const LookaheadSpelling spelling(task.exercise.terminals);
    const LookaheadSets sets = first_and_follow(task.grammar()).sets;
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

/// Cells that are right by being empty earn nothing. Nor does a table in which no entry needs a set: a rule that begins
/// with a terminal stands under it. A cell also counts as right if it follows from the student's `own_sets`.
TraceCheck check_ll1_table(const TraceTask& task, const LookaheadSets& own_sets) {
    const TypedPredictiveTable typed = read_predictive_table(task);
    const PredictiveTable table = predictive_table(task.grammar());
    const PredictiveTable followed = own_sets.empty() ? table : predictive_table(task.grammar(), own_sets);
    const LookaheadSpelling spelling(task.exercise.terminals);
    std::vector<TableCell> cells = all_cells(task.grammar(), task.exercise.terminals);
    const std::set<TableCell> usual(cells.begin(), cells.end());
    for (const auto& [cell, entry] : typed.cells) {
        if (!usual.contains(cell)) cells.push_back(cell);
    }
    TraceCheck check{{}, {}, typed.notes, typed.lines};
    std::size_t count = 0, earning = 0;
    bool needs_sets = false, has_used_sets = false;
    for (const TableCell& cell : cells) {
        const TypedPredictiveTable::Entry own =
            typed.cells.contains(cell) ? typed.cells.at(cell) : TypedPredictiveTable::Entry{};
        std::set<Rule> right = rules_in(table, cell);
        if (own.rules != right && own.rules == rules_in(followed, cell)) {
            right = own.rules;
            check.follow_through = "table-follows-own-sets"_message;
        }
        if (own.rules.empty() && right.empty()) continue;
        if (!own.rules.empty()) check.as_read.push_back(cell_echo(cell, own.rules, spelling));
        const bool takes_thought =
            any_of(right, [](const Rule& rule) { return rule.body.empty() || !rule.body[0].is_terminal; });
        ++count;
        earning += own.rules == right ? 1 : 0;
        needs_sets |= takes_thought;
        has_used_sets |= takes_thought && own.rules == right;
        // An entry has a line to show, which an empty cell has not.
        if (own.rules != right && (!check.fault || (check.fault->at.line == 0 && own.at.line > 0)))
            check.fault = fault_in_cell(task, cell, own, right);
    }
    if (check.fault && earning >= 2 && (has_used_sets || !needs_sets || earning + 1 == count))
        check.credit = {static_cast<double>(earning) / static_cast<double>(count),
                        "share-of-cells"_message.with("right", earning).with("count", count)};
    return check;
}

/// The nearly right sets of an earlier step about the same grammar, or none.
LookaheadSets sets_to_follow(const Submission& submission) {
    LookaheadSets sets;
    for (std::size_t i = 0; i < submission.earlier_grades.size(); ++i) {
        if (submission.exercise.steps[i].of == submission.step.of)
            sets = submission.earlier_grades[i].nearly_right_sets.value_or(sets);
    }
    return sets;
}

void grade_ll1_table(const Submission& submission, StepGrade& grade) {
    const LookaheadSets own_sets = sets_to_follow(submission);
    grade_trace(
        submission, [&](const TraceTask& task) { return check_ll1_table(task, own_sets); }, grade);
}

}  // namespace

TaskChecker ll1_table_checker() {
    return {
        {.name = "ll1-table", .needs = Task::Needs::grammar}, grade_ll1_table, require_lookahead_sets, {}, ll1_grid};
}

}  // namespace cfgrade
