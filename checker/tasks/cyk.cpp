// The CYK table of a word: cells such as V[1,2] = {A, B}, or a row of sets for each length.
#include "checker/forms/evidence.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/cyk_credit.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string cell_name(const CykCell& cell) { return cyk_cell_name(cell.second, cell.first + 1); }

std::size_t wrong_cells(const TypedTable& typed, const CykTable& table) {
    std::size_t count = 0;
    for (std::size_t row = 0; row < table.size(); ++row) {
        for (std::size_t from = 0; from < table[row].size(); ++from)
            count += typed.at({row, from}) == NameSet(table[row][from].begin(), table[row][from].end()) ? 0 : 1;
    }
    return count;
}

std::string cell_text(const CykCell& cell, const NameSet& names) {
    return cell_name(cell) + " = {" + join({names.begin(), names.end()}, ", ") + "}";
}

TraceCheck check_cyk(const TraceTask& task) {
    TraceCheck check;
    const CykTable table = cyk_table(task.grammar(), task.word());
    // The layouts only rearrange the same cells, so none can turn a wrong table into the right one, except by chance.
    const std::vector<TypedTable> layouts = read_cyk_table(task);
    const TypedTable& typed = *std::min_element(
        layouts.begin(), layouts.end(),
        [&](const TypedTable& a, const TypedTable& b) { return wrong_cells(a, table) < wrong_cells(b, table); });
    check.taken = typed.lines;
    if (!typed.layout.empty()) check.notes.push_back({{}, typed.layout});
    for (std::size_t row = 0; row < table.size(); ++row) {
        Names echoed;
        for (std::size_t from = 0; from < table[row].size(); ++from) {
            const CykCell cell{row, from};
            const NameSet right(table[row][from].begin(), table[row][from].end()), own = typed.at(cell);
            echoed.push_back(cell_text(cell, own));
            if (own == right || check.fault) continue;
            const std::string* extra = first_where(own, [&](const std::string& name) { return !right.contains(name); });
            const Message fault =
                extra != nullptr ? "cell-has-stranger"_message.with("name", *extra) : "cell-incomplete"_message;
            check.fault = {typed.cells.contains(cell) ? typed.cells.at(cell).at : Position{},
                           fault.with("cell", cell_name(cell))
                               .with("word", slot::Word{subrange(task.word(), from, from + row + 1)}),
                           "echo"_message.with("text", cell_text(cell, right))};
        }
        check.as_read.push_back("echo"_message.with("text", join(echoed, "  ")));
    }
    if (check.fault) check.credit = cyk_credit(task.grammar(), typed, table);
    return check;
}

void require_a_table(const Exercise& exercise, const ExerciseStep& step) {
    if (cyk_table(exercise.grammar.value(), step.word.value()).empty())
        throw SetupError("the empty word has no CYK table");
}

}  // namespace

TaskChecker cyk_checker() {
    return {{.name = "cyk", .needs = Task::Needs::grammar, .word = Task::WordKind::plain},
            [](const Submission& submission, StepGrade& grade) { grade_trace(submission, check_cyk, grade); },
            require_a_table};
}

}  // namespace cfgrade
