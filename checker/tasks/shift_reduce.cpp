// A trace of the shift-reduce parser: operations, each perhaps after the stack and the input that it applies to.
#include <set>

#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/attempts.hpp"
#include "checker/traces/credit.hpp"
#include "checker/traces/operation_reader.hpp"
#include "checker/traces/parser_columns.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

using Kind = Operation::Kind;
using Rows = std::vector<TypedOperation>;

/// An operation as a student would type it.
Message operation_message(const Operation& operation, const Grammar& grammar) {
    if (operation.rule >= 0) return "echo-reduction"_message.with("rule", grammar.rules[operation.rule]);
    return "echo"_message.with("text", keyword(operation.kind));
}

/// A reduction may fit on top and across the divider, so all readings are followed.
std::set<ParserState> after_row(const TraceTask& task, const std::set<ParserState>& states,
                                const Operation& operation) {
    constexpr std::size_t most_readings = 100;
    std::set<ParserState> next;
    for (const ParserState& from : states) {
        for (const ParserState& to : after_operation(task.grammar(), from, operation)) {
            if (to.flips <= task.exercise.marks.value_or(0) && next.size() < most_readings) next.insert(to);
        }
    }
    return next;
}

TraceCheck follow_trace(const TraceTask& task, Rows rows) {
    TraceCheck check;
    const Alphabet alphabet(task.exercise.terminals);
    const bool with_divider = has_marks(task.grammar());
    for (const TypedOperation& row : rows) {
        check.taken.insert(row.at.line);
        check.as_typed.push_back(operation_message(row.operation, task.grammar()));
    }
    if (rows.back().operation.kind != Kind::accept) rows.push_back({{Kind::accept}, rows.back().at, {}});
    std::set<ParserState> current{{{}, {}, task.word()}};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const TypedOperation& row = rows[i];
        const ParserState before = *current.begin();
        const Message operation = operation_message(row.operation, task.grammar());
        const auto failed = [&](Position at, const Message& fault) {
            check.fault = {at, fault.with("row", i + 1)
                                   .with("operation", operation)
                                   .with("stack", stack_of(before, with_divider))
                                   .with("input", word_text(before.input))};
            return check;
        };
        check.as_read.push_back(operation);
        std::erase_if(current, [&](const ParserState& reading) { return !is_typed_as(reading, row.state, alphabet); });
        if (current.empty()) return failed(row.state.place(), "row-shows-other-state"_message);
        if (row.operation.kind == Kind::reduce && row.operation.rule < 0)
            return failed(row.at, "row-with-foreign-rule"_message);
        current = after_row(task, current, row.operation);
        if (current.empty())
            return failed(row.at, row.operation.kind == Kind::accept ? "trace-does-not-accept"_message
                                                                     : "row-impossible"_message);
    }
    return check;
}

constexpr int shift_label = -1, flip_label = -2;

int label_of(const Operation& operation) {
    if (operation.kind == Kind::reduce) return operation.rule >= 0 ? operation.rule : flip_label - 1;
    return operation.kind == Kind::shift ? shift_label : flip_label;
}

/// The operations of a right trace, in some order: one for each node of the word's tree.
std::vector<int> model_labels(const Exercise& exercise, const ExerciseStep& step) {
    return mapped(tree_of_the_word(exercise, step).nodes, [](const ParseTree::Node& node) {
        if (node.rule >= 0) return node.rule;
        return node.symbol.name == reversal_mark ? flip_label : shift_label;
    });
}

TraceCredit trace_credit(const TraceTask& task, Rows rows) {
    const Grammar& grammar = task.grammar();
    const Alphabet alphabet(task.exercise.terminals);
    if (rows.back().operation.kind == Kind::accept) rows.pop_back();
    std::vector<Operation> operations{{Kind::shift}, {Kind::flip}};
    for (int rule = 0; rule < static_cast<int>(grammar.rules.size()); ++rule)
        operations.push_back({Kind::reduce, rule});
    const auto size_of = [](const ParserState& state) {
        return state.top.size() + state.bottom.size() + state.input.size();
    };
    const auto steps_from = [&](const ParserState& from, Budget& budget) {
        std::vector<std::pair<int, ParserState>> steps;
        for (const Operation& operation : operations) {
            const std::size_t length = operation.rule < 0 ? 0 : grammar.rules[operation.rule].body.size();
            budget.spend((50 + 10 * (size_of(from) + length)) * (from.flips > 0 ? 1 + length : 1));
            for (const ParserState& to : after_row(task, {from}, operation))
                steps.emplace_back(label_of(operation), to);
        }
        return steps;
    };
    const auto fit = [&](std::size_t row, const ParserState& from, int label, const ParserState& /*to*/,
                         Budget& budget) {
        if (label_of(rows[row].operation) != label) return Fit::none;
        budget.spend(500 + 200 * (rows[row].state.size() + size_of(from)));
        return is_typed_as(from, rows[row].state, alphabet) ? Fit::exact : Fit::with_wrong_columns;
    };
    const TraceRules<ParserState> rules{
        {{}, {}, task.word()},
        rows.size(),
        steps_from,
        fit,
        [](std::size_t /*row*/) { return std::nullopt; },
        [&](const ParserState& last) { return !after_operation(grammar, last, {Kind::accept}).empty(); },
        shift_label};
    return TraceAligner(rules).credit(model_labels(task.exercise, task.step));
}

void require_a_trace(const Exercise& exercise, const ExerciseStep& step) {
    require_few_rows(model_labels(exercise, step).size() + 1);
}

TraceCheck check_shift_reduce(const TraceTask& task) {
    std::vector<Rows> traces;
    for (const TypedOperation& row : read_operations(task)) {
        const bool is_after_the_end = !traces.empty() && traces.back().back().operation.kind == Kind::accept;
        if (is_after_the_end && row.operation.kind == Kind::accept) continue;
        if (traces.empty() || is_after_the_end) traces.emplace_back();
        traces.back().push_back(row);
    }
    TraceCheck check = check_last_attempt(traces.size(), {"guess-last-trace"_message, "keep-one-trace"_message},
                                          [&](std::size_t i) { return follow_trace(task, traces[i]); });
    if (check.fault) check.credit = trace_credit(task, traces.back());
    return check;
}

}  // namespace

TaskChecker shift_reduce_checker() {
    return {{.name = "shift-reduce", .needs = Task::Needs::grammar, .word = Task::WordKind::plain},
            [](const Submission& submission, StepGrade& grade) { grade_trace(submission, check_shift_reduce, grade); },
            require_a_trace,
            {},
            parser_grid};
}

}  // namespace cfgrade
