// A trace of the shift-reduce parser: operations, each perhaps after the stack and the input that it applies to.
#include <set>

#include "checker/forms/evidence.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/attempts.hpp"
#include "checker/traces/form_reader.hpp"
#include "checker/traces/operation_reader.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Kind = Operation::Kind;
using Rows = std::vector<TypedOperation>;

/// What tables put around the stack and the input.
constexpr Chars table_signs = U"|⊢‖$#-→'⊥⊣";

bool is_typed_as(const ParserState& state, const LocatedText& typed, const Alphabet& alphabet) {
    if (trim(typed.chars, U" ,;|-*").empty()) return true;
    std::u32string own;
    for (const std::u32string& word : pieces(typed.chars, U" ")) {
        const bool is_empty = word == U"e" && !alphabet.has(word);
        if (!is_empty) own += symbols_only(word, table_signs);
    }
    // "(aS, b)" is a pair of stack and input.
    std::erase_if(own, [&](char32_t c) { return is_one_of(c, U"(),;") && alphabet.lacks(c); });
    const std::u32string right =
        symbols_only(to_code_points(join(names_of(stack_of(state, true)), "") + join(state.input, "")), table_signs);
    return own == right || symbols_only(typed.chars, table_signs) == right;
}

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
    for (const TypedOperation& row : rows) check.taken.insert(row.at.line);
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

TraceCheck check_shift_reduce(const TraceTask& task) {
    std::vector<Rows> traces;
    for (const TypedOperation& row : read_operations(task)) {
        const bool is_after_the_end = !traces.empty() && traces.back().back().operation.kind == Kind::accept;
        if (is_after_the_end && row.operation.kind == Kind::accept) continue;
        if (traces.empty() || is_after_the_end) traces.emplace_back();
        traces.back().push_back(row);
    }
    return check_last_attempt(traces.size(), {"guess-last-trace"_message, "keep-one-trace"_message},
                              [&](std::size_t i) { return follow_trace(task, traces[i]); });
}

}  // namespace

TaskChecker shift_reduce_checker() {
    return {{.name = "shift-reduce", .needs = Task::Needs::grammar, .word = Task::WordKind::plain},
            [](const Submission& submission, StepGrade& grade) { grade_trace(submission, check_shift_reduce, grade); }};
}

}  // namespace cfgrade
