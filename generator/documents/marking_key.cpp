// A key is made of the answers as a student would type them, so a new task has one without further ado.
#include "generator/documents/marking_key.hpp"

#include "checker/report/wording.hpp"
#include "checker/tasks/task_checker.hpp"
#include "generator/documents/sheet_pieces.hpp"
#include "generator/sheets/finite_automata.hpp"
#include "generator/sheets/own_texts.hpp"
#include "generator/sheets/paper_markup.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// Typed answers have English verdicts and operations, and plain arrows.
std::string in_the_sheets_words(const Writer& out, const std::string& line) {
    static const Names typed{"yes", "no", "true", "false", "shift", "reduce", "flip", "match", "accept"};
    Names words =
        without(split(replace_all(replace_all(replace_all(line, "->", "→"), "=>", "⇒"), "|-", "⊢"), ' '), {""});
    for (std::string* word : words.empty() ? std::vector<std::string*>{} : std::vector{&words.front(), &words.back()}) {
        if (contains(typed, *word)) *word = out.phrases().phrase("typed-" + *word);
    }
    return out.text(join(words, " "));
}

std::string run_in(const Writer& out, const Names& markup) {
    return join(markup, out.choose("; ", ";&emsp;", ";\\quad ", ";  "));
}

/// Nothing if the answer is not written as the lines of these cells.
std::optional<std::string> filled_grid(const Writer& out, const AnswerGrid& grid, const Names& lines) {
    std::vector<Names> rows{{out.say(grid.corner)}};
    for (const Message& column : grid.columns) rows[0].emplace_back(out.say(column));
    NameSet used;
    for (const AnswerGrid::Row& row : grid.rows) {
        rows.push_back({out.text(row.heading)});
        for (const AnswerGrid::Cell& cell : row.cells) {
            const std::string prefix = Wording().say(cell.label) + cell.prefix;
            const Names own = filtered(lines, [&](const std::string& line) { return line.starts_with(prefix); });
            used.insert(own.begin(), own.end());
            const auto value = [&](const std::string& line) {
                return in_the_sheets_words(out, line.substr(prefix.size()));
            };
            rows.back().emplace_back(join(mapped(own, value), ", "));
        }
    }
    return used.size() < lines.size() ? std::nullopt : std::optional(ruled_table(out, rows, Cells::fitted, true));
}

/// The last column of a trace, which is set off by a gap or a bar.
std::string action_in(const std::string& row) {
    const std::size_t gap = row.rfind("  "), bar = row.rfind(" | ");
    return row.substr(std::max(gap == std::string::npos ? 0 : gap + 2, bar == std::string::npos ? 0 : bar + 3));
}

Names moves_of(const Writer& out, const Automaton& automaton) {
    const Names headers =
        filtered(lines_of(write_text(automaton)), [](const std::string& line) { return !has_part(line, ") = "); });
    return concatenated(headers,
                        mapped(automaton.moves, [&](const Move& move) { return move_text(move, out.notation); }));
}

struct KeyEntry {
    std::string result;
    std::string blocks = {};
};

KeyEntry entry_for(const Writer& out, const Problem& problem, const Solution& solutions, const StepSolution& solution) {
    const ExerciseStep& step = problem.step;
    if (!solution.gap().empty()) return {out.say("no-solution"_message)};
    if (step.task.is_marked_by_hand)
        return {join(
            mapped(paragraphs_in(step.solution), [&](const std::string& text) { return own_text(out, text, &step); }),
            " ")};
    if (const Value made = solution.yielded(); made.is_finite_automaton())
        return {"", table_of_moves(out, made.finite_automaton())};
    const Route* route = solution.route();
    const auto in_words = [&](const std::string& line) { return in_the_sheets_words(out, line); };
    if (route != nullptr && route->automaton) return {run_in(out, mapped(moves_of(out, *route->automaton), in_words))};
    if (route != nullptr)
        return {run_in(out, concatenated(mapped(stated_lines(*route, out.phrases()), in_words),
                                         {out.rules(route->result().grammar().rules)}))};
    Names lines = without(lines_of(solution.answer(problem)), {""});
    if (const auto make = checker_for(step.task).grid; make != nullptr && !step.task.stands_alone) {
        const AnswerGrid grid = make(setting_of(problem.exercise, step, solutions), step);
        if (grid.rows.empty()) lines = mapped(lines, action_in);
        if (const auto table =
                grid.rows.empty() || grid.columns.size() < 2 ? std::nullopt : filled_grid(out, grid, lines))
            return {"", *table};
    }
    return {replace_all(run_in(out, mapped(lines, in_words)), run_in(out, {"", out.text("⊢")}), " " + out.text("⊢"))};
}

}  // namespace

std::string marking_key(const Writer& writer, const Exercise& exercise, const Solution& solution) {
    Fields fields = common_fields(writer, exercise);
    std::size_t first = 0;
    for (const Exercise& problem : exercise.parts()) {
        const Writer out = writer.for_problem(problem);
        const Solution own = subrange(solution, first, first + problem.steps.size());
        first += own.size();
        for (std::size_t i = 0; i < own.size(); ++i) {
            const ExerciseStep& step = problem.steps[i];
            const KeyEntry entry = entry_for(out, {problem, step}, own, *own[i]);
            const std::string title =
                replace_all(out.choose("**@**", "<b>@</b>", "\\textbf{@}", "@"), "@", step_title(out, step));
            const Message source = step.of.empty() ? Message{} : "in-model-answer"_message.with("step", step.of);
            fields["steps"] += out.paragraph(join(without(Names{title, out.say(source), entry.result}, {""}), " ")) +
                               entry.blocks + out.lines(rubric_lines(out, step));
        }
    }
    fields["label_key"] = writer.say("label-key"_message);
    fields["label_variant"] = writer.say("label-variant"_message);
    fields["key_notice"] = writer.say("key-notice"_message);
    return writer.templates.render("key", writer.format(), fields);
}

}  // namespace cfgrade
