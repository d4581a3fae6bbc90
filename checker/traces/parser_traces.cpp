#include <set>

#include "checker/forms/evidence.hpp"
#include "checker/traces/attempts.hpp"
#include "checker/traces/form_reader.hpp"
#include "checker/traces/operation_reader.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Kind = Operation::Kind;
using Rows = std::vector<TypedOperation>;

/// What tables put around the stack and the input.
constexpr Chars table_signs = U"|⊢‖$#-→'⊥⊣";

std::string state_text(const ParserState& state, bool with_divider) {
    return "the stack " + shortened(form_text(stack_of(state, with_divider)), 80) + " and the input " +
           shortened(word_text(state.input), 80);
}

bool is_typed_as(const ParserState& state, const LocatedText& typed, const Alphabet& alphabet) {
    if (trim(typed.chars, U" ,;|-*").empty()) return true;
    std::u32string own;
    for (const std::u32string& word : pieces(typed.chars, U" ")) {
        const bool is_empty = word == U"e" && !alphabet.has(word);
        if (!is_empty) own += bare(word, table_signs);
    }
    // "(aS, b)" is a pair of stack and input.
    std::erase_if(own, [&](char32_t c) { return is_one_of(c, U"(),;") && alphabet.lacks(c); });
    const std::u32string right =
        bare(to_code_points(join(names_of(stack_of(state, true)), "") + join(state.input, "")), table_signs);
    return own == right || bare(typed.chars, table_signs) == right;
}

TraceCheck follow(const TraceTask& task, Rows rows) {
    TraceCheck check;
    const Grammar& grammar = task.grammar();
    const Alphabet alphabet(task.exercise.terminals);
    const bool with_divider = has_marks(grammar);
    for (const TypedOperation& row : rows) check.taken.insert(row.at.line);
    if (rows.back().operation.kind != Kind::accept) rows.push_back({{Kind::accept}, rows.back().at, {}});
    // A reduction may fit on top and across the divider, so all readings are followed.
    std::set<ParserState> current{{{}, {}, task.word()}};
    for (std::size_t i = 0; i < rows.size() && !check.fault; ++i) {
        const TypedOperation& row = rows[i];
        const std::string name =
                              Names{"shift", "flip", "reduce", "accept"}[static_cast<std::size_t>(row.operation.kind)],
                          number = "Row " + std::to_string(i + 1);
        const std::string operation =
            row.operation.rule >= 0 ? name + " " + shown(grammar.rules[row.operation.rule]) : name;
        const std::string state = state_text(*current.begin(), with_divider);
        check.as_read += operation + "\n";
        std::erase_if(current, [&](const ParserState& reading) { return !is_typed_as(reading, row.state, alphabet); });
        if (current.empty()) {
            check.fault = {row.state.place(),
                           number + " does not show what the rows before it leave, which is " + state + "."};
        } else if (row.operation.kind == Kind::reduce && row.operation.rule < 0) {
            check.fault = {row.at, number + " reduces by a rule that the grammar does not have."};
        }
        for (const ParserState& from : check.fault ? std::set<ParserState>{} : std::exchange(current, {})) {
            for (const ParserState& to : after_operation(grammar, from, row.operation)) {
                if (to.flips <= task.exercise.marks.value_or(0) && current.size() < 100) current.insert(to);
            }
        }
        if (!check.fault && current.empty()) {
            check.fault = {row.at, row.operation.kind == Kind::accept
                                       ? "The trace ends with " + state +
                                             ". To accept, the start symbol must be alone and the input read."
                                       : number + ", " + operation + ", is not possible with " + state + "."};
        }
    }
    return check;
}

}  // namespace

TraceCheck check_shift_reduce(const TraceTask& task) {
    std::vector<Rows> traces;
    for (const TypedOperation& row : read_operations(task)) {
        const bool is_after_the_end = !traces.empty() && traces.back().back().operation.kind == Kind::accept;
        if (is_after_the_end && row.operation.kind == Kind::accept) continue;
        if (traces.empty() || is_after_the_end) traces.emplace_back();
        traces.back().push_back(row);
    }
    return check_last_attempt(traces.size(), "trace", [&](std::size_t i) { return follow(task, traces[i]); });
}

}  // namespace cfgrade
