// The CYK table of a word: cells such as V[1,2] = {A, B}, or a row of sets for each length.
#include "checker/forms/evidence.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/cyk_credit.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string cell_name(const CykCell& cell) { return cyk_cell_name(cell.second, cell.first + 1); }

/// The verdict carries a quarter, but only beside a table that earns something. It may follow from a wrong table.
void check_verdict(const TraceTask& task, const TypedTable& typed, const CykTable& table, TraceCheck& check) {
    constexpr double weight = 0.25;
    const std::string& start = task.grammar().start;
    const CykCell last{table.size() - 1, 0};
    const bool is_member = contains(table.back()[0], start);
    const auto& verdict = typed.verdict;
    const bool follows = verdict && verdict->first == typed.at(last).contains(start);
    if (check.fault) {
        if (check.credit.share == 0) return;
        // It takes no work of its own, so it counts only as far as the table has got.
        const double of_verdict = follows ? std::min(1.0, 2 * check.credit.share) : 0;
        check.credit.share = (1 - weight) * check.credit.share + weight * of_verdict;
        check.credit.remark = (follows ? "share-with-verdict"_message : "share-without-verdict"_message)
                                  .with("share", check.credit.remark);
    } else if (!follows) {
        const Message wrong = (is_member ? "word-is-a-member"_message : "word-is-no-member"_message);
        check.fault = {verdict ? verdict->second : Position{},
                       (verdict ? wrong : "word-without-verdict"_message).with("word", slot::Word{task.word()}),
                       {},
                       {"verdict-is-in-last-cell"_message.with("start", start).with("cell", cell_name(last))}};
        check.credit = {1 - weight, "share-without-verdict"_message.with("share", "the-table"_message)};
    }
}

TraceCheck check_cyk(const TraceTask& task, const Value& value) {
    TraceCheck check;
    const CykTable table = cyk_table(task.grammar(), task.word());
    const auto& typed = value.get<TypedTable>();
    for (std::size_t row = 0; row < table.size(); ++row) {
        for (std::size_t from = 0; from < table[row].size(); ++from) {
            const CykCell cell{row, from};
            const NameSet right(table[row][from].begin(), table[row][from].end()), own = typed.at(cell);
            if (own == right || (check.fault && follows_from_own_cells(task.grammar(), typed, cell))) continue;
            const std::string* extra = first_where(own, [&](const std::string& name) { return !right.contains(name); });
            const Message stranger = check.fault ? "other-cell-has-stranger"_message : "cell-has-stranger"_message,
                          incomplete = check.fault ? "other-cell-incomplete"_message : "cell-incomplete"_message;
            check.add({typed.cells.contains(cell) ? typed.cells.at(cell).at : Position{},
                       (extra != nullptr ? stranger.with("name", *extra) : incomplete)
                           .with("cell", cell_name(cell))
                           .with("word", slot::Word{subrange(task.word(), from, from + row + 1)}),
                       "echo"_message.with("text", cell_text(cell, right))});
        }
    }
    if (check.fault) check.credit = cyk_credit(task.grammar(), typed, table);
    if (task.step.asks_a_verdict) check_verdict(task, typed, table, check);
    return check;
}

void require_a_table(const Exercise& exercise, const ExerciseStep& step) {
    if (cyk_table(exercise.given.grammar(), step.word.value()).empty())
        throw InputError("no-table-for-epsilon"_message);
}

}  // namespace

TaskChecker cyk_checker() {
    return {{.name = "cyk",
             .needs = Task::Needs::grammar,
             .word = Task::WordKind::plain,
             .may_ask_a_verdict = true,
             .symbols = {"∅"}},
            {read_cyk_table, check_cyk},
            require_a_table,
            "cnf",
            cyk_grid};
}

}  // namespace cfgrade
