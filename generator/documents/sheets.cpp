#include "generator/documents/sheets.hpp"

#include "checker/report/wording.hpp"
#include "generator/documents/conventions.hpp"
#include "generator/documents/instructions.hpp"
#include "generator/documents/paper_sheet.hpp"
#include "generator/documents/sheet_pieces.hpp"
#include "generator/sheets/latex_letters.hpp"
#include "generator/sheets/own_texts.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

Names advice_for(const Writer& out, const Exercise& problem, const ExerciseStep& step) {
    Names advice{notation(out, problem, step)};
    for (const Ask ask : step.ask) advice.push_back(out.say(Message::of_family("write", keyword(ask))));
    return advice;
}

/// On a sheet of several problems, each advice names the steps that it is for.
Names how_to_write(const Writer& out, const Exercise& exercise) {
    Names advice;
    std::map<std::string, Names> steps_of;
    for (const Exercise& problem : exercise.parts()) {
        for (const ExerciseStep& step : problem.steps) {
            for (const std::string& text : advice_for(out, problem, step)) {
                add_once(advice, text);
                steps_of[text].push_back(step.id);
            }
        }
    }
    Names how{out.say("write-sections"_message.with("heading", slot::Code{exercise.all_steps()[0].id + ":"}))};
    for (const std::string& text : advice)
        how.push_back(
            exercise.problems.empty() ? text : out.say("for-steps"_message.with("steps", steps_of[text])) + " " + text);
    return how;
}

/// A list, which the blocks of a step interrupt.
std::string steps_of(const Writer& out, const Exercise& problem) {
    std::string markup;
    Names items;
    for (const ExerciseStep& step : problem.steps) {
        items.push_back(step_title(out, step) + ": " + instruction(out, problem, step));
        if (const std::string body = body_of(out, problem, step); !body.empty())
            markup += out.list(std::exchange(items, {})) + body;
    }
    return markup + out.list(items);
}

}  // namespace

std::string sheet(const Writer& writer, const Exercise& exercise) {
    if (exercise.layout == Layout::paper) return paper_sheet(writer, exercise);
    Fields fields = common_fields(writer, exercise);
    for (const Exercise& problem : exercise.parts()) {
        const Writer out = writer.for_problem(problem);
        fields["steps"] +=
            opening_of(out, exercise, problem, 2) + steps_of(out, problem) + own_conventions(out, exercise, problem);
    }
    fields["conventions"] = common_conventions(writer, exercise);
    fields["answer"] = writer.list(how_to_write(writer, exercise));
    return writer.templates.render("sheet", writer.format(), fields);
}

SheetParts sheet_parts(const Writer& writer, const Exercise& exercise) {
    Fields fields = common_fields(writer, exercise);
    SheetParts parts{fields["title"], fields["points"], fields["description"], {}};
    for (const Exercise& problem : exercise.parts()) {
        const Writer out = writer.for_problem(problem);
        const auto step_parts = [&](const ExerciseStep& step) {
            return SheetParts::Step{step_title(out, step), instruction(out, problem, step), body_of(out, problem, step),
                                    join(advice_for(out, problem, step), " ")};
        };
        const Names conventions = sentences(out, concatenated(conventions_of(problem), definitions_for(problem)));
        parts.problems.push_back({fields["given"] + opening_of(out, exercise, problem, 1),
                                  conventions.empty() ? "" : out.list(conventions), mapped(problem.steps, step_parts)});
    }
    return parts;
}

std::string model_answer_for(const Writer& out, const Problem& problem, const StepSolution& solution) {
    return solution.explanation(out, problem) + own_paragraphs(out, problem.step.explanation);
}

std::string worked_solution(const Writer& writer, const Exercise& exercise, const Solution& solution) {
    Fields fields = common_fields(writer, exercise);
    auto next = solution.begin();
    for (const Exercise& problem : exercise.parts()) {
        const Writer out = writer.for_problem(problem);
        fields["steps"] += opening_of(out, exercise, problem, 1);
        for (const ExerciseStep& step : problem.steps) {
            fields["steps"] += out.heading(1, step_title(out, step)) + out.paragraph(instruction(out, problem, step)) +
                               body_of(out, problem, step) + model_answer_for(out, {problem, step}, **next++);
            if (!step.rubric.empty())
                fields["steps"] += out.heading(2, out.say("label-rubric"_message)) + out.list(rubric_lines(out, step));
        }
    }
    return writer.templates.render("solution", writer.format(), fields);
}

std::string document(const Writer& out, const std::string& title, const Names& parts) {
    std::string page_break;
    if (out.format() == SheetFormat::markdown) page_break = "\n<div style=\"break-after: page\"></div>\n\n";
    if (out.format() == SheetFormat::latex) page_break = "\\clearpage\n";
    Fields fields{
        {"title", title.empty() ? out.say("label-untitled"_message) : out.text(Wording(out.phrases()).title(title))},
        {"locale", out.phrases().code()},
        {"content", join(parts, page_break)}};
    // LaTeX begins in English by itself.
    if (const std::string& babel = out.phrases().phrase("locale-babel"); babel != "english") fields["babel"] = babel;
    if (out.format() == SheetFormat::latex && needs_lualatex(fields["content"])) {
        fields["needs_lualatex"] = "yes";
        fields["latin_letters"] = latin_stand_ins(fields["content"]);
    }
    return out.templates.render("page", out.format(), fields);
}

std::string blank_answer(const Phrasebook& phrases, const Exercise& exercise) {
    Names sections;
    for (const Exercise& problem : exercise.parts()) {
        const Writer out = Writer(SheetFormat::text, phrases).for_problem(problem);
        for (const ExerciseStep& step : problem.steps) {
            std::string text = "// " + instruction(out, problem, step) + "\n";
            for (const std::string& line : without(lines_of(body_of(out, problem, step)), {""}))
                text += "// " + trimmed(line) + "\n";
            // Everybody knows how to write rules.
            if (step.task.answer != Task::Answer::grammar) text += "// " + notation(out, problem, step) + "\n";
            if (const auto form = generator_for(step.task).form) text += form({problem, step}, phrases);
            sections.push_back(text + "\n");
        }
    }
    return answer_text(exercise, sections);
}

}  // namespace cfgrade
