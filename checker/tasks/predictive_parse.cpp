// The trace of the predictive parser. There is only one, but courses lay it out in many ways. So it is written in each
// layout, and the answer is compared with the one that it follows best.
#include "checker/predictive/predictive_parser.hpp"
#include "checker/predictive/table_reader.hpp"
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/credit.hpp"
#include "model/answer/form_reader.hpp"
#include "model/answer/trace.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

class TraceInLayout {
public:
    TraceInLayout(const Word& word, const std::vector<PredictiveRow>& trace, const TraceRows& typed,
                  ColumnLayout layout)
        : word_(word), trace_(trace), typed_(typed), layout_(layout) {}

    /// How many rows are right from the first on.
    [[nodiscard]] std::size_t right_rows() const {
        std::size_t row = 0;
        while (row < typed_.size() && row < trace_.size() && fit(row, row) == Fit::exact) ++row;
        return row;
    }

    /// For choosing a layout where the first rows have a slip.
    [[nodiscard]] std::size_t rows_that_fit_nearby() const {
        constexpr std::size_t rows_tried = 12;
        std::size_t count = 0;
        for (std::size_t row = 0; row < std::min(typed_.size(), rows_tried); ++row) {
            bool fits = false;
            for (std::size_t place = row - std::min<std::size_t>(row, 1); place < std::min(row + 3, trace_.size());
                 ++place)
                fits |= fit(row, place) == Fit::exact;
            count += fits ? 1 : 0;
        }
        return count;
    }

    [[nodiscard]] bool is_right() const { return right_rows() == typed_.size() && typed_.size() >= needed(); }

    [[nodiscard]] TraceCheck::Fault fault(const LookaheadSpelling& spelling) const {
        const std::size_t row = right_rows(), place = std::min(row, trace_.size() - 1);
        const PredictiveRow& right = trace_[place];
        const bool has_wrong_columns = row < typed_.size() && !has_columns_of(row, place);
        const Names texts = row_texts(right, spelling);
        Message message = has_wrong_columns ? "row-shows-other-configuration"_message : "row-has-other-action"_message;
        if (row == typed_.size()) message = "trace-stops-early"_message;
        if (row == trace_.size()) message = "row-after-the-end"_message;
        TraceCheck::Fault fault{typed_[std::min(row, typed_.size() - 1)].at,
                                message.with("row", row + 1).with("stack", texts[0]).with("input", texts[1]),
                                "echo"_message.with("text", join(texts, "  "))};
        if (has_wrong_columns || right.action >= Action::accept) return fault;
        const Lookahead next = right.input.empty() ? Lookahead::end() : Lookahead::of(right.input[0]);
        fault.hints = {right.action == Action::match ? "terminal-on-top"_message
                                                     : "nonterminal-on-top"_message.with(
                                                           "cell", cell_name_text({right.rule.head, next}, spelling))};
        return fault;
    }

    [[nodiscard]] TraceCredit credit() const {
        const auto label = [&](std::size_t place) {
            return trace_[place].action == Action::expand ? static_cast<int>(place) : -1;
        };
        const auto steps_from = [&](std::size_t place, Budget& /*budget*/) {
            return place < needed() ? std::vector{std::pair(label(place), place + 1)}
                                    : std::vector<std::pair<int, std::size_t>>{};
        };
        const auto fit_of = [&](std::size_t row, std::size_t place, int /*label*/, std::size_t /*next*/,
                                Budget& budget) {
            budget.spend(200 * (10 + word_.size() + trace_[place].stack.size()));
            return fit(row, place);
        };
        const bool shows_the_end =
            typed_.back().action == trace_.back().action || (!typed_.back().action && typed_.back().symbols.empty());
        std::vector<int> model;
        for (std::size_t place = 0; place < needed(); ++place) model.push_back(label(place));
        const TraceRules<std::size_t> rules{0,
                                            typed_.size() - (shows_the_end ? 1 : 0),
                                            steps_from,
                                            fit_of,
                                            [](std::size_t /*row*/) { return std::nullopt; },
                                            [&](std::size_t place) { return place == needed(); },
                                            [&](std::size_t row) { return typed_[row].at; },
                                            std::nullopt,
                                            -1};
        return TraceAligner(rules).credit(model);
    }

private:
    /// The last row, in which the parser accepts, may be left out.
    [[nodiscard]] std::size_t needed() const { return trace_.size() - 1; }

    [[nodiscard]] bool has_columns_of(std::size_t row, std::size_t place) const {
        return shows(typed_[row], trace_[place].stack, word_, trace_[place].input.size(), layout_, false);
    }

    [[nodiscard]] Fit fit(std::size_t row, std::size_t place) const {
        const TraceRow& own = typed_[row];
        const PredictiveRow& right = trace_[place];
        const bool names_another_terminal =
            right.action == Action::match && !own.terminal.empty() && own.terminal != right.stack[0].name;
        const bool hides_the_rule =
            right.action == Action::expand && !own.rule && layout_.shown == ColumnLayout::Shown::input;
        if (own.action.value_or(right.action) != right.action || own.rule.value_or(right.rule) != right.rule ||
            names_another_terminal || hides_the_rule)
            return Fit::none;
        if (has_columns_of(row, place)) return Fit::exact;
        return own.action ? Fit::with_wrong_columns : Fit::none;
    }

    const Word& word_;
    const std::vector<PredictiveRow>& trace_;
    const TraceRows& typed_;
    ColumnLayout layout_;
};

Message row_echo(const TraceRow& row) {
    Names parts{row.text};
    if (row.rule && !row.rule->head.empty()) parts.push_back(rule_text(*row.rule, "→"));
    if (row.action == Action::match) parts.push_back("match " + row.terminal);
    if (row.action >= Action::accept) parts.emplace_back(row.action == Action::accept ? "accept" : "error");
    return "echo"_message.with("text", trimmed(join(parts, "  ")));
}

Reading read_predictive_parse(const TraceTask& task) {
    const TraceShape shape{{{Action::expand, "expand"_words},
                            {Action::match, "match"_words},
                            {Action::accept, "accept"_words},
                            {Action::reject, "reject"_words}},
                           Action::expand,
                           "no-predictive-row"_message,
                           "row-unclear"_message};
    return read_trace(task.lines, shape, task.reader, row_echo);
}

TraceCheck check_against(const std::vector<PredictiveRow>& trace, const TraceTask& task, const TraceRows& typed) {
    std::vector<std::pair<std::size_t, std::size_t>> merits;
    const std::vector<ColumnLayout> layouts = layouts_for(typed);
    for (const ColumnLayout& layout : layouts) {
        const TraceInLayout laid_out(task.word(), trace, typed, layout);
        if (laid_out.is_right()) return {};
        merits.emplace_back(laid_out.rows_that_fit_nearby(), laid_out.right_rows());
    }
    const TraceInLayout best(task.word(), trace, typed,
                             layouts[std::max_element(merits.begin(), merits.end()) - merits.begin()]);
    return {best.fault(LookaheadSpelling(task.exercise.terminals)), best.credit()};
}

/// Empty if the student's table makes the parser run on and on.
std::vector<PredictiveRow> trace_by(const TypedPredictiveTable& typed, const TraceTask& task) {
    PredictiveTable table;
    for (const auto& [cell, entry] : typed) {
        if (!entry.rules.empty()) table[cell] = {entry.rules.begin(), entry.rules.end()};
    }
    try {
        return predictive_trace(table, task.grammar().start, task.word());
    } catch (const TooLarge&) {
        return {};
    }
}

TraceCheck check_predictive_parse(const TraceTask& task, const Value& value) {
    const auto& typed = value.get<TraceRows>();
    const std::vector<PredictiveRow> trace = predictive_trace(task.grammar(), task.word());
    TraceCheck check = check_against(trace, task, typed);
    const auto* own_table = task.to_follow<TypedPredictiveTable>();
    const auto own_trace =
        check.fault && own_table != nullptr ? trace_by(*own_table, task) : std::vector<PredictiveRow>{};
    if (own_trace.empty()) return check;
    TraceCheck following = check_against(own_trace, task, typed);
    // A table that stops the parser early may have been a short cut.
    if (2 * own_trace.size() < trace.size()) {
        if (!following.fault) check.needs_a_person = "own-table-stops-early"_message;
        return check;
    }
    following.follow_through = "trace-follows-own-table"_message;
    return !following.fault || following.credit.share > check.credit.share ? following : check;
}

void require_an_accepting_trace(const Exercise& exercise, const ExerciseStep& step) {
    require_lookahead_sets(exercise, step);
    if (predictive_trace(exercise.given.grammar(), step.word.value()).back().action != Action::accept)
        throw InputError("word-not-generated"_message);
}

}  // namespace

TaskChecker predictive_parse_checker() {
    return {{.name = "predictive-parse",
             .needs = Task::Needs::grammar,
             .word = Task::WordKind::plain,
             .symbols = {" → ", "ε", "$", "match ", "accept"}},
            {read_predictive_parse, check_predictive_parse},
            require_an_accepting_trace,
            "ll1",
            parser_grid};
}

}  // namespace cfgrade
