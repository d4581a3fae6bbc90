#include "generator/sheets/sheets.hpp"

#include <array>

#include "generator/sheets/worked_steps.hpp"
#include "generator/solving/answer_text.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string points(const Writer& out, double value) {
    return out.say(value == 1 ? "point" : "points", {{"number", number_text(value)}});
}

std::string enumerated(const Writer& out, const Names& items) { return listed(items, items.size(), out.say("and")); }

bool has_task(const Exercise& exercise, Task task) {
    return any_of(exercise.steps, [&](const ExerciseStep& step) { return step.task == task; });
}

std::string given(const Writer& out, const Exercise& exercise) {
    const std::string terminals = out.set(form_of(exercise.terminals));
    if (exercise.has_secret_reference())
        return out.paragraph(
            out.say("given-language", {{"terminals", terminals}, {"language", out.text(exercise.language)}}));
    if (exercise.automaton)
        return out.paragraph(out.say("given-automaton", {{"terminals", terminals}})) +
               out.automaton(*exercise.automaton);
    if (all_of(exercise.steps, [](const ExerciseStep& step) { return step.task == Task::evaluate; })) return {};
    const Grammar grammar = spelled_for_writing(exercise.grammar.value());
    const bool needs_numbers =
        any_of(std::array{Task::leftmost_derivation, Task::rightmost_derivation, Task::ambiguity, Task::shift_reduce},
               [&](Task task) { return has_task(exercise, task); });
    const Fields slots{
        {"nonterminals", out.set(mapped(grammar.nonterminals, nonterminal))},
        {"start", out.name(grammar.start)},
        {"terminals",
         has_marks(grammar) ? out.set(form_of(concatenated(exercise.terminals, {reversal_mark}))) : terminals}};
    return out.paragraph(out.say("given-grammar", slots)) +
           (needs_numbers ? out.numbered_rules(grammar) : out.grammar(grammar));
}

std::string instruction(const Writer& out, const Exercise& exercise, const ExerciseStep& step) {
    if (!step.text.empty()) return out.text(step.text);
    const auto described = [&](const Names& properties) {
        return enumerated(out,
                          mapped(properties, [&](const std::string& name) { return out.say("property-" + name); }));
    };
    const std::string source = out.say(exercise.has_secret_reference() ? "the-language"
                                       : exercise.automaton            ? "language-of-automaton"
                                                                       : "language-of-grammar");
    const bool flips = step.task == Task::shift_reduce && exercise.marks;
    std::string text = out.say("task-" + keyword(step.task) +
                                   (flips                  ? "-flip"
                                    : step.require.empty() ? ""
                                                           : "-with"),
                               {{"language", source},
                                {"properties", described(step.require)},
                                {"word", step.word ? out.form(form_of(*step.word)) : ""}});
    if (!step.advise.empty()) text += " " + out.say("advice", {{"properties", described(step.advise)}});
    for (const Ask ask : step.ask) text += " " + out.say("ask-" + keyword(ask));
    return text;
}

std::string step_title(const Writer& out, const ExerciseStep& step) {
    return out.text(step.id) + " (" + points(out, step.points) + ")";
}

Names conventions(const Writer& out, const Exercise& exercise) {
    using StartOnRight = Conventions::StartOnRight;
    Names required, keys;
    for (const ExerciseStep& step : exercise.steps) append(required, concatenated(step.require, step.advise));
    const auto needs = [&](const Names& properties) {
        return any_of(properties, [&](const std::string& name) { return contains(required, name); });
    };
    const Conventions& rules = exercise.conventions;
    if (needs({"no-epsilon", "proper", "cnf", "gnf", "weak-gnf"}) || !rules.keep_epsilon) {
        keys.emplace_back(!rules.keep_epsilon                             ? "epsilon-dropped"
                          : rules.start_on_right == StartOnRight::allowed ? "epsilon-kept-freely"
                                                                          : "epsilon-kept");
    }
    if (rules.start_on_right == StartOnRight::never && needs({"cnf", "gnf", "weak-gnf"}))
        keys.emplace_back("start-never-on-right");
    for (const char* property :
         {"reduced", "no-unit", "proper", "no-left-recursion", "cnf", "gnf", "weak-gnf", "deterministic", "ordinary"}) {
        if (needs({property})) keys.emplace_back(property);
    }
    if (exercise.automaton || has_task(exercise, Task::automaton)) keys.emplace_back("stack");
    if (exercise.marks) keys.emplace_back("marks");
    if (exercise.withhold_pasted) keys.emplace_back("no-pasting");
    return mapped(keys, [&](const std::string& key) {
        return out.say("convention-" + key, {{"marks", std::to_string(exercise.marks.value_or(0))}});
    });
}

std::string notation(const Writer& out, const Exercise& exercise, const ExerciseStep& step) {
    const bool is_derivation = step.task == Task::leftmost_derivation || step.task == Task::rightmost_derivation;
    const bool flips = exercise.marks && (step.task == Task::shift_reduce || step.task == Task::automaton);
    return out.say("write-" + (is_derivation ? "derivation" : keyword(step.task))) +
           (flips ? " " + out.say("write-flips-in-" + keyword(step.task)) : "");
}

Fields common_fields(const Writer& out, const Exercise& exercise) {
    const Student student = exercise.student.value_or(Student{});
    Fields fields{{"title", out.text(exercise.title)},
                  {"name", out.text(student.name)},
                  {"id", out.text(student.id)},
                  {"group", out.text(student.group)},
                  {"points", points(out, exercise.points())},
                  {"given", given(out, exercise)}};
    for (const std::string& paragraph : split(replace_all(exercise.description, "\n\n", "\r"), '\r'))
        fields["description"] += paragraph.empty() ? "" : out.paragraph(out.text(paragraph));
    for (const char* label : {"name", "id", "group", "tasks", "conventions", "answer", "solution"})
        fields[std::string("label_") + label] = out.say(std::string("label-") + label);
    return fields;
}

}  // namespace

std::string sheet(const Writer& out, const Exercise& exercise) {
    Fields fields = common_fields(out, exercise);
    fields["steps"] = out.list(mapped(exercise.steps, [&](const ExerciseStep& step) {
        return step_title(out, step) + ": " + instruction(out, exercise, step);
    }));
    fields["conventions"] = out.list(conventions(out, exercise));
    Names how{out.say("write-sections", {{"heading", out.code(exercise.steps[0].id + ":")}})};
    for (const ExerciseStep& step : exercise.steps) {
        add_once(how, notation(out, exercise, step));
        for (const Ask ask : step.ask) add_once(how, out.say("write-" + keyword(ask)));
    }
    fields["answer"] = out.list(how);
    return out.templates.render("sheet", out.format(), fields);
}

std::string worked_solution(const Writer& out, const Exercise& exercise, const Solution& solution) {
    Fields fields = common_fields(out, exercise);
    for (std::size_t i = 0; i < solution.size(); ++i) {
        const ExerciseStep& step = exercise.steps[i];
        fields["steps"] += out.heading(1, step_title(out, step)) + out.paragraph(instruction(out, exercise, step)) +
                           explain(out, exercise, step, solution[i]);
    }
    return out.templates.render("solution", out.format(), fields);
}

std::string document(const Writer& out, const std::string& title, const Names& parts) {
    const char* page_break = out.format() == SheetFormat::markdown ? "\n<div style=\"break-after: page\"></div>\n\n"
                             : out.format() == SheetFormat::latex  ? "\\clearpage\n"
                                                                   : "";
    return out.templates.render("page", out.format(),
                                {{"title", out.text(title)}, {"content", join(parts, page_break)}});
}

std::string blank_answer(const Templates& templates, const Exercise& exercise) {
    const Writer out(SheetFormat::text, templates);
    return answer_text(exercise, mapped(exercise.steps, [&](const ExerciseStep& step) {
                           std::string text = "// " + instruction(out, exercise, step) + "\n";
                           if (step.task != Task::grammar) text += "// " + notation(out, exercise, step) + "\n";
                           for (const Ask ask : step.ask) text += ask_prefix(ask) + "\n";
                           const std::size_t size = step.task == Task::cyk ? step.word.value().size() : 0;
                           for (std::size_t length = 1; length <= size; ++length) {
                               for (std::size_t from = 0; from + length <= size; ++from)
                                   text += cyk_cell_name(from, length) + " = \n";
                           }
                           return text + "\n";
                       }));
}

}  // namespace cfgrade
