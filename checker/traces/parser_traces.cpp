#include <array>
#include <set>

#include "checker/forms/evidence.hpp"
#include "checker/language/shift_reduce.hpp"
#include "checker/traces/form_reader.hpp"
#include "checker/traces/trace_check.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/rule_start.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Kind = Operation::Kind;
constexpr std::array<Chars, 4> operation_names{U"shift", U"flip", U"reduce", U"accept"};
/// What tables put around the stack and the input.
constexpr Chars table_signs = U"|⊢‖$#-→'";

struct Row {
    Operation operation;
    Position at;
    LocatedText state;  ///< the stack and the input, if they are given
};

class RowReader {
public:
    RowReader(const TraceTask& task, TraceCheck& check) : grammar_(task.grammar()), reader_(task.exercise) {
        for (const LocatedText& line : task.lines) {
            const std::u32string small = to_code_points(lower_case(line.utf8()));
            const std::size_t before = rows.size();
            for (auto [at, kind] = next_operation(small, 0); at != Chars::npos;) {
                const std::size_t end = at + operation_names[static_cast<std::size_t>(kind)].size();
                const auto next = next_operation(small, end);
                const int rule = kind == Kind::reduce ? rule_in(line.slice(end, next.first), line.place(at)) : -1;
                const std::size_t label = is_digit(line[0]) && line[skip_label(line, 0) - 2] != line[0] &&
                                                  !is_digit(line[skip_label(line, 0) - 2])
                                              ? skip_label(line, 0)
                                              : 0;
                rows.push_back(
                    {{kind, rule}, line.place(at), rows.size() == before ? line.slice(label, at) : LocatedText{}});
                if (rows.size() > 1'000) throw InputError("A trace may have at most 1000 operations.", line.place());
                std::tie(at, kind) = next;
            }
            if (rows.size() > before || bare(line.chars, U"|-=+").empty()) continue;
            if (before > 0)
                throw InputError(
                    "This row has no operation. Write shift, flip, reduce with a rule or its number, or accept.",
                    line.place());
            check.notes.push_back({line.place(), "This line has no operation and was taken for a heading."});
        }
        if (rows.empty())
            throw InputError(
                "There is no operation here. Write shift, flip, reduce with a rule or its number, or accept.");
    }

    std::vector<Row> rows;

private:
    static std::pair<std::size_t, Kind> next_operation(Chars text, std::size_t from) {
        for (std::size_t at = from; at < text.size(); ++at) {
            for (std::size_t kind = 0; kind < operation_names.size(); ++kind) {
                if (text.substr(at).starts_with(operation_names[kind])) return {at, static_cast<Kind>(kind)};
            }
        }
        return {Chars::npos, Kind::accept};
    }

    int rule_in(const LocatedText& whole, Position at) {
        LocatedText text = whole.trimmed(U" |:");
        while (is_one_of(text[text.size() - 1], U",;.") && !reader_.alphabet().uses(text[text.size() - 1]))
            text = text.slice(0, text.size() - 1).trimmed();
        if (text.chars.starts_with(U"by ")) text = text.slice(3);
        if (text[0] == U'(' && text.chars.ends_with(U')')) text = text.slice(1, text.size() - 1);
        if (const std::optional<RuleStart> start = clear_rule_start(text);
            start && reader_.is_nonterminal(text.slice(start->name, start->name_end).chars)) {
            const Rule rule{reader_.nonterminal(text.slice(start->name, start->name_end).chars),
                            reader_.form(text.slice(start->body))};
            const auto found = std::find(grammar_.rules.begin(), grammar_.rules.end(), rule);
            return found == grammar_.rules.end() ? -1 : static_cast<int>(found - grammar_.rules.begin());
        }
        const std::string number = text.trimmed(U" []rule").utf8();
        if (!is_number(number) || number.size() > 6)
            throw InputError("Say by which rule, as in 'reduce A -> ab' or 'reduce 3'.", at);
        return std::stoul(number) <= grammar_.rules.size() ? std::stoi(number) - 1 : -1;
    }

    const Grammar& grammar_;
    FormReader reader_;
};

std::string state_text(const ParserState& state, bool with_divider) {
    return "the stack " + shortened(form_text(stack_of(state, with_divider)), 80) + " and the input " +
           shortened(word_text(state.input), 80);
}

bool is_typed_as(const ParserState& state, const LocatedText& typed) {
    const std::u32string own = bare(typed.chars, table_signs);
    const bool is_given = any_of(typed.chars, [](char32_t c) { return !is_one_of(c, U" ,;|-*"); });
    return !is_given ||
           own == bare(to_code_points(join(names_of(stack_of(state, true)), "") + join(state.input, "")), table_signs);
}

}  // namespace

TraceCheck check_shift_reduce(const TraceTask& task) {
    TraceCheck check;
    const Grammar& grammar = task.grammar();
    const bool with_divider = has_marks(grammar);
    std::vector<Row> rows = RowReader(task, check).rows;
    if (rows.back().operation.kind != Kind::accept) rows.push_back({{Kind::accept}, rows.back().at, {}});
    // A reduction may fit on top and across the divider, so all readings are followed.
    std::set<ParserState> current{{{}, {}, task.word()}};
    for (std::size_t i = 0; i < rows.size() && !check.fault; ++i) {
        const Row& row = rows[i];
        const std::string name = to_utf8(operation_names[static_cast<std::size_t>(row.operation.kind)]),
                          number = "Row " + std::to_string(i + 1);
        const std::string operation =
            row.operation.rule >= 0 ? name + " " + shown(grammar.rules[row.operation.rule]) : name;
        const std::string state = state_text(*current.begin(), with_divider);
        check.as_read += operation + "\n";
        std::erase_if(current, [&](const ParserState& reading) { return !is_typed_as(reading, row.state); });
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

TraceCheck check_evaluation(const TraceTask& task) {
    const LocatedText& last = task.lines.back();
    const LocatedText text =
        last.slice(contains(task.exercise.terminals, "=") ? 0 : last.chars.rfind(U'=') + 1).trimmed();
    const Word own = names_of(FormReader(task.exercise).form(text)),
               right = evaluate_reversals(task.word(), reversal_mark);
    TraceCheck check{{}, word_text(own) + "\n", {}};
    if (task.lines.size() > 1) check.notes.push_back({last.place(), "The result was taken from this last line."});
    const auto differs =
        static_cast<std::size_t>(std::mismatch(own.begin(), own.end(), right.begin(), right.end()).first - own.begin());
    if (own != right) {
        check.fault = {text.place(),
                       differs < own.size()
                           ? "The value is wrong from its terminal number " + std::to_string(differs + 1) + " on."
                           : "The value is too short.",
                       "The value is " + shown(right) + "."};
    }
    return check;
}

}  // namespace cfgrade
