// A trace of the shift-reduce parser. A row may leave out its operation or its rule, if the next row shows the outcome.
#include "checker/language/shift_reduce.hpp"

#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/credit.hpp"
#include "model/answer/trace.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

using Kind = Operation::Kind;

constexpr int shift_label = -1, flip_label = -2;

int label_of(const Operation& operation) {
    if (operation.kind == Kind::reduce) return operation.rule;
    return operation.kind == Kind::shift ? shift_label : flip_label;
}

/// As a student would type it; the columns stand in for an operation that is left out.
Message operation_echo(const TraceRow& row) {
    if (row.rule && !row.rule->head.empty()) return "echo-reduction"_message.with("rule", *row.rule);
    const Names words{"shift", "flip", "reduce", "", "", "accept", "error"};
    return "echo"_message.with("text", row.action ? words[static_cast<std::size_t>(*row.action)] : row.text);
}

class ShiftReduceTrace {
public:
    ShiftReduceTrace(const TraceTask& task, const TraceRows& rows, ColumnLayout layout)
        : task_(task), rows_(rows), layout_(layout) {
        if (rows_.back().action != Action::accept && rows_.back().action) rows_.push_back({rows_.back().at});
        rows_.back().action = Action::accept;
        for (int rule = 0; rule < std::ssize(task.grammar().rules); ++rule) operations_.push_back({Kind::reduce, rule});
    }

    /// How many rows are right from the first on, and the fault after them.
    [[nodiscard]] std::pair<std::size_t, std::optional<TraceCheck::Fault>> follow() const {
        // A reduction may fit on top and across the divider, so all readings are followed.
        constexpr std::size_t most_readings = 100;
        std::vector<ParserState> current{{{}, {}, task_.word()}};
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const TraceRow& row = rows_[i];
            const ParserState before = current[0];
            const auto failed = [&](const Message& fault) {
                return std::pair(
                    i, TraceCheck::Fault{row.at, fault.with("row", i + 1)
                                                     .with("operation", operation_echo(row))
                                                     .with("stack", stack_of(before, has_marks(task_.grammar())))
                                                     .with("input", word_text(before.input))});
            };
            std::erase_if(current, [&](const ParserState& state) { return !is_shown(row, state); });
            if (current.empty()) return failed("row-shows-other-state"_message);
            if (row.rule && !contains(task_.grammar().rules, *row.rule)) return failed("row-with-foreign-rule"_message);
            std::vector<ParserState> next;
            for (const ParserState& from : current) {
                for (const Operation& operation :
                     row.action == Action::accept ? std::vector<Operation>{{Kind::accept}} : operations_) {
                    if (row.action != Action::accept && !allows(row, label_of(operation), from)) continue;
                    for (const ParserState& to : after(from, operation)) {
                        if (next.size() < most_readings) add_once(next, to);
                    }
                }
            }
            if (next.empty())
                return failed(row.action == Action::accept ? "trace-does-not-accept"_message
                                                           : "row-impossible"_message);
            current = std::move(next);
        }
        return {rows_.size(), std::nullopt};
    }

    [[nodiscard]] TraceCredit credit(const std::vector<int>& model) const {
        const Grammar& grammar = task_.grammar();
        const auto size_of = [](const ParserState& state) {
            return state.top.size() + state.bottom.size() + state.input.size();
        };
        const auto steps_from = [&](const ParserState& from, Budget& budget) {
            std::vector<std::pair<int, ParserState>> steps;
            for (const Operation& operation : operations_) {
                const std::size_t length = operation.rule < 0 ? 0 : grammar.rules[operation.rule].body.size();
                budget.spend((50 + 10 * (size_of(from) + length)) * (from.flips > 0 ? 1 + length : 1));
                for (const ParserState& to : after(from, operation)) steps.emplace_back(label_of(operation), to);
            }
            return steps;
        };
        const auto fit = [&](std::size_t i, const ParserState& from, int label, const ParserState& to, Budget& budget) {
            if (!allows(rows_[i], label, from)) return Fit::none;
            budget.spend(500 + 400 * size_of(from));
            const bool is_named = rows_[i].action && (rows_[i].action != Action::reduce || rows_[i].rule);
            if (!is_named) return is_shown(rows_[i], from) && is_shown(rows_[i + 1], to) ? Fit::exact : Fit::none;
            return is_shown(rows_[i], from) ? Fit::exact : Fit::with_wrong_columns;
        };
        const TraceRules<ParserState> rules{
            {{}, {}, task_.word()},
            rows_.size() - 1,
            steps_from,
            fit,
            [](std::size_t /*row*/) { return std::nullopt; },
            [&](const ParserState& last) { return !after_operation(grammar, last, {Kind::accept}).empty(); },
            [&](std::size_t row) { return rows_[row].at; },
            shift_label,
            shift_label};
        return TraceAligner(rules).credit(model);
    }

private:
    [[nodiscard]] bool is_shown(const TraceRow& row, const ParserState& state) const {
        return shows(row, concatenated(reversed(state.bottom), state.top), task_.word(), state.input.size(), layout_,
                     true);
    }

    /// What a row leaves out can be told only from a stack.
    [[nodiscard]] bool allows(const TraceRow& row, int label, const ParserState& from) const {
        const bool shows_the_stack = row.has_columns() && layout_.shown != ColumnLayout::Shown::input;
        if (label == shift_label)
            return row.action.value_or(Action::shift) == Action::shift &&
                   (row.terminal.empty() || subrange(from.input, 0, 1) == Word{row.terminal});
        if (row.action.value_or(label == flip_label ? Action::flip : Action::reduce) !=
            (label == flip_label ? Action::flip : Action::reduce))
            return false;
        if (label == flip_label) return row.action || shows_the_stack;
        return row.rule ? *row.rule == task_.grammar().rules[label] : shows_the_stack;
    }

    [[nodiscard]] std::vector<ParserState> after(const ParserState& from, const Operation& operation) const {
        WorkMeter::count(50 + 20 * (from.top.size() + from.bottom.size() + from.input.size()));
        return filtered(after_operation(task_.grammar(), from, operation),
                        [&](const ParserState& to) { return to.flips <= task_.exercise.marks.value_or(0); });
    }

    const TraceTask& task_;
    TraceRows rows_;  ///< the last one accepts
    ColumnLayout layout_;
    std::vector<Operation> operations_{{Kind::shift}, {Kind::flip}};
};

/// The operations of a right trace, in some order: one for each node of the word's tree.
std::vector<int> model_labels(const Exercise& exercise, const ExerciseStep& step) {
    return mapped(tree_of_the_word(exercise, step).nodes, [](const ParseTree::Node& node) {
        if (node.rule >= 0) return node.rule;
        return node.symbol.name == reversal_mark ? flip_label : shift_label;
    });
}

void require_a_trace(const Exercise& exercise, const ExerciseStep& step) {
    require_few_rows(model_labels(exercise, step).size() + 1);
}

Reading read_shift_reduce(const TraceTask& task) {
    const TraceShape shape{{{Action::shift, "shift"_words},
                            {Action::flip, "flip"_words},
                            {Action::reduce, "reduce"_words},
                            {Action::accept, "accept"_words},
                            {Action::reject, "reject"_words},
                            {Action::no_step, "goto"_words}},
                           Action::reduce,
                           "no-operation"_message,
                           "row-without-operation"_message};
    return read_trace(task.lines, shape, task.reader, operation_echo);
}

TraceCheck check_shift_reduce(const TraceTask& task, const Value& value) {
    const auto& rows = value.get<TraceRows>();
    TraceCheck check;
    ColumnLayout best;
    std::size_t most_right = 0;
    for (const ColumnLayout& layout : layouts_for(rows)) {
        auto [right, fault] = ShiftReduceTrace(task, rows, layout).follow();
        if (!fault) return {};
        // The first row of a trace fits many layouts.
        if (check.fault && right <= std::max<std::size_t>(most_right, 2)) continue;
        check.fault = std::move(fault);
        best = layout;
        most_right = right;
    }
    check.credit = ShiftReduceTrace(task, rows, best).credit(model_labels(task.exercise, task.step));
    return check;
}

}  // namespace

TaskChecker shift_reduce_checker() {
    return {{.name = "shift-reduce",
             .needs = Task::Needs::grammar,
             .word = Task::WordKind::plain,
             .symbols = {" → ", "ε", "shift", "reduce ", "accept"},
             .symbols_for_marks = {"flip", "®", " || "}},
            {read_shift_reduce, check_shift_reduce},
            require_a_trace,
            {},
            parser_grid};
}

}  // namespace cfgrade
