#include "generator/documents/paper_sheet.hpp"

#include "checker/tasks/task_checker.hpp"
#include "generator/documents/instructions.hpp"
#include "generator/documents/sheet_pieces.hpp"
#include "generator/sheets/paper_markup.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr int usual_lines = 8;

/// Nothing unless the answer is a table whose shape follows from the sheet.
std::optional<AnswerGrid> grid_on_paper(const Problem& problem) {
    constexpr std::size_t most_columns = 14, most_rows = 24;
    const auto& [exercise, step] = problem;
    const auto make = checker_for(step.task).grid;
    const bool is_of_an_own_grammar = !step.of.empty() && step.task.word == Task::WordKind::none;
    if (make == nullptr || is_of_an_own_grammar || step.task.stands_alone) return std::nullopt;
    AnswerGrid grid = make(exercise, step);
    return grid.columns.size() <= most_columns && grid.rows.size() <= most_rows ? std::optional(grid) : std::nullopt;
}

int lines_by_hand(const std::string& text) {
    constexpr std::size_t letters_a_line = 60;
    std::size_t lines = 0;
    for (const std::string& line : without(lines_of(text), {""})) lines += 1 + display_width(line) / letters_a_line;
    return static_cast<int>(lines);
}

/// With half as much again for working and second thoughts, and in steps of three, so that it tells little.
int room_for_answer(const Problem& problem, const StepSolution& solution) {
    const TaskGenerator& task = generator_for(problem.step.task);
    const std::optional<AnswerGrid> grid = grid_on_paper(problem);
    if (grid && !grid->rows.empty()) return 3;
    if (task.is_room_fixed) return task.least_lines;
    int lines = lines_by_hand(solution.answer(problem));
    // A model proof is terser than a student's, and there may be none.
    if (problem.step.task.is_marked_by_hand)
        lines = std::max(lines, static_cast<int>(std::min(problem.step.points, 8.0) * 2.5));
    if (!solution.gap().empty()) lines = usual_lines;
    if (const Route* route = solution.route(); route != nullptr && route->transformation)
        lines += static_cast<int>(rules_on_the_way(*route->transformation) / 3);
    const int wanted = std::max(task.least_lines, grid ? lines + 2 : lines + lines / 2 + 1);
    return std::min((wanted + 2) / 3 * 3, limits::lines_on_paper);
}

/// A trace has `lines` rows, and any other table that much room below it.
std::string grid_to_fill_in(const Writer& out, const AnswerGrid& grid, int lines) {
    std::vector<Names> rows(1);
    if (!grid.rows.empty()) rows[0].emplace_back(out.say(grid.corner));
    for (const Message& column : grid.columns) rows[0].emplace_back(out.say(column));
    if (grid.rows.empty()) {
        rows.resize(1 + std::min(lines, lines_on_a_page), Names(grid.columns.size()));
        return ruled_table(out, rows, Cells::to_write_in, false) +
               (lines > lines_on_a_page ? grid_to_fill_in(out, grid, lines - lines_on_a_page) : "");
    }
    for (const AnswerGrid::Row& row : grid.rows) {
        rows.push_back({out.text(row.heading)});
        rows.back().resize(1 + row.cells.size());
    }
    return ruled_table(out, rows, Cells::to_write_in, true) + room_to_write(out, lines);
}

int lines_of_step(const Problem& problem) {
    const TaskGenerator& task = generator_for(problem.step.task);
    return problem.step.lines.value_or(task.is_room_fixed ? task.least_lines : usual_lines);
}

/// About, in lines of handwriting.
int height_of_step(const Problem& problem) {
    const std::optional<AnswerGrid> grid = grid_on_paper(problem);
    const std::size_t rows = (grid ? grid->rows.size() + 1 : 0) + problem.step.propositions.size();
    return 3 + static_cast<int>(rows) + lines_of_step(problem);
}

std::string step_to_fill_in(const Writer& out, const Problem& problem) {
    const auto& [exercise, step] = problem;
    const std::optional<AnswerGrid> grid = grid_on_paper(problem);
    const std::string advice = out.say(generator_for(step.task).notation_on_paper);
    const int lines = lines_of_step(problem);
    return step_on_paper(
        out, out.text(step.id), out.say("bare-number"_message.with("number", step.points)),
        trimmed(instruction(out, exercise, step) + " " + advice),
        body_of(out, exercise, step) + (grid ? grid_to_fill_in(out, *grid, lines) : room_to_write(out, lines)));
}

std::string table_of_points(const Writer& out, const Exercise& exercise) {
    constexpr std::size_t most_columns = 11;
    std::vector<std::pair<std::string, double>> columns;
    for (const ExerciseStep& step : exercise.all_steps()) columns.emplace_back(out.text(step.id), step.points);
    columns.emplace_back(out.say("label-total"_message), exercise.points());
    std::string markup;
    for (std::size_t first = 0; first < columns.size(); first += most_columns) {
        std::vector<Names> rows(2);
        for (const auto& [label, points] : subrange(columns, first, first + most_columns)) {
            rows[0].emplace_back(label + out.text(" (") + out.say("bare-number"_message.with("number", points)) +
                                 out.text(")"));
            rows[1].emplace_back(out.choose("", "&#8203;", "\\rule[-3mm]{0pt}{8mm}\\hspace{9mm}", ""));
        }
        markup += ruled_table(out, rows, Cells::fitted, false);
    }
    return markup;
}

}  // namespace

void size_the_room(Exercise& exercise, const Solution& solution) {
    if (exercise.layout != Layout::paper) return;
    auto next = solution.begin();
    for (Exercise& problem : exercise.parts()) {
        for (ExerciseStep& step : problem.steps) {
            const StepSolution& own = **next++;
            if (!step.lines) step.lines = room_for_answer({problem, step}, own);
        }
    }
}

std::string paper_sheet(const Writer& writer, const Exercise& exercise) {
    constexpr int lines_of_an_opening = 6;
    Fields fields = common_fields(writer, exercise);
    for (const Exercise& problem : exercise.parts()) {
        Writer out = writer.for_problem(problem);
        out.is_for_paper = true;
        std::string opening = opening_of(out, exercise, problem, 2) + own_conventions(out, exercise, problem);
        std::string markup;
        for (const ExerciseStep& step : problem.steps) {
            const int height = height_of_step({problem, step}) + (opening.empty() ? 0 : lines_of_an_opening);
            markup += room_for(out, height) + std::exchange(opening, "") + step_to_fill_in(out, {problem, step});
        }
        fields["steps"] +=
            out.format() == SheetFormat::html ? "<section class=\"problem\">" + markup + "</section>\n" : markup;
    }
    fields["conventions"] = common_conventions(writer, exercise);
    fields["table_of_points"] = table_of_points(writer, exercise);
    fields["label_variant"] = writer.say("label-variant"_message);
    fields["label_spare_page"] = writer.say("label-spare-page"_message);
    return writer.templates.render("paper", writer.format(), fields);
}

}  // namespace cfgrade
