#include "generator/documents/sheets.hpp"

#include "generator/sheets/automaton_tuple.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/located_text.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

std::string points(const Writer& out, double value) {
    return out.say((value == 1 ? "point"_message : "points"_message).with("number", value));
}

bool some_task(const Exercise& exercise, bool TaskGenerator::*trait) {
    return any_of(exercise.steps,
                  [&](const ExerciseStep& step) { return generator_for(step.task).*trait && step.of.empty(); });
}

std::string given(const Writer& out, const Exercise& exercise) {
    const slot::Set terminals{form_of(exercise.terminals)};
    if (exercise.has_secret_reference())
        return out.paragraph(
            out.say("given-language"_message.with("terminals", terminals).with("language", exercise.language)));
    if (exercise.automaton)
        return out.paragraph(out.say("given-automaton"_message.with("terminals", terminals))) +
               automaton_in_full(out, *exercise.automaton, exercise.terminals);
    if (!some_task(exercise, &TaskGenerator::shows_the_grammar)) return {};
    const Grammar grammar = spelled_for_writing(exercise.grammar.value());
    const Names letters = concatenated(exercise.terminals, has_marks(grammar) ? Names{reversal_mark} : Names{});
    const Message introduction =
        "given-grammar"_message.with("nonterminals", slot::Set{mapped(grammar.nonterminals, nonterminal)})
            .with("start", Form{nonterminal(grammar.start)})
            .with("terminals", slot::Set{form_of(letters)});
    const bool needs_numbers = some_task(exercise, &TaskGenerator::numbers_the_rules);
    return out.paragraph(out.say(introduction)) + (needs_numbers ? out.numbered_rules(grammar) : out.grammar(grammar));
}

Message name_of_language(const Exercise& exercise) {
    if (exercise.has_secret_reference()) return "the-language"_message;
    return exercise.automaton ? "language-of-automaton"_message : "language-of-grammar"_message;
}

std::vector<Message> described(const Names& properties) {
    return mapped(properties, [](const std::string& name) { return Message::of_family("property", name); });
}

SlotValue words_of(const ExerciseStep& step) {
    if (step.word) return slot::Word{*step.word};
    return slot::Series{
        mapped(step.words, [](const Word& word) { return "word"_message.with("word", slot::Word{word}); }), ", "};
}

/// The words stand in place of {word} or {words}, or else after the text, unless that spells them out.
std::string own_wording(const Writer& out, const ExerciseStep& step) {
    const std::vector<Word> words = step.word ? std::vector<Word>{*step.word} : step.words;
    if (words.empty()) return out.text(step.text);
    const Names parts =
        split(replace_all(replace_all(replace_all(step.text, "\r", " "), "{words}", "\r"), "{word}", "\r"), '\r');
    const std::string text = join(mapped(parts, [&](const std::string& part) { return out.text(part); }),
                                  out.say("word"_message.with("word", words_of(step))));
    const std::vector<std::u32string> typed = pieces(to_code_points(step.text), U" \n,.;:?!=$\"'“”„");
    // A word of one or two letters could be a word of the sentence.
    const auto is_spelled_out = [&](const Word& word) {
        return word.size() > 3 && contains(typed, to_code_points(word_text(word)));
    };
    if (parts.size() > 1 || all_of(words, is_spelled_out)) return text;
    return text + " " +
           out.say((step.word ? "the-word-is"_message : "the-words-are"_message).with("word", words_of(step)));
}

std::string usual_wording(const Writer& out, const Exercise& exercise, const ExerciseStep& step) {
    const TaskGenerator& task = generator_for(step.task);
    Message order = step.require.empty() ? task.instruction : task.instruction_with_properties;
    if (exercise.marks && !task.instruction_with_marks.empty()) order = task.instruction_with_marks;
    if (task.instruction_for != nullptr) order = task.instruction_for({exercise, step});
    std::string text = out.say(order.with("language", name_of_language(exercise))
                                   .with("properties", described(step.require))
                                   .with("word", words_of(step)));
    if (!step.advise.empty()) text += " " + out.say("advice"_message.with("properties", described(step.advise)));
    for (const Ask ask : step.ask) text += " " + out.say(Message::of_family("ask", keyword(ask)));
    return text;
}

std::string instruction(const Writer& out, const Exercise& exercise, const ExerciseStep& step) {
    const std::string text = step.text.empty() ? usual_wording(out, exercise, step) : own_wording(out, step);
    if (step.of.empty() || has_part(step.text, step.of)) return text;
    const Message source =
        step.task.needs == Task::Needs::grammar ? "in-own-grammar"_message : "in-own-automaton"_message;
    return out.say(source.with("step", step.of)) + " " + text;
}

std::string step_title(const Writer& out, const ExerciseStep& step) {
    return out.text(step.id) + " (" + points(out, step.points) + ")";
}

Message epsilon_convention(const Conventions& conventions) {
    if (!conventions.keep_epsilon) return "convention-epsilon-dropped"_message;
    return conventions.start_on_right == Conventions::StartOnRight::allowed ? "convention-epsilon-kept-freely"_message
                                                                            : "convention-epsilon-kept"_message;
}

Names conventions(const Writer& out, const Exercise& exercise) {
    static const std::vector<std::pair<std::string, Message>> definitions{
        {"reduced", "convention-reduced"_message},
        {"no-unit", "convention-no-unit"_message},
        {"proper", "convention-proper"_message},
        {"no-left-recursion", "convention-no-left-recursion"_message},
        {"cnf", "convention-cnf"_message},
        {"gnf", "convention-gnf"_message},
        {"weak-gnf", "convention-weak-gnf"_message},
        {"deterministic", "convention-deterministic"_message},
        {"ordinary", "convention-ordinary"_message},
        {"right-linear", "convention-right-linear"_message},
        {"left-factored", "convention-left-factored"_message},
        {"ll1", "convention-ll1"_message},
        {"unambiguous", "convention-unambiguous"_message},
    };
    Names named;
    for (const ExerciseStep& step : exercise.steps) append(named, concatenated(step.require, step.advise));
    const auto needs = [&](const Names& properties) {
        return any_of(properties, [&](const std::string& name) { return contains(named, name); });
    };
    const Conventions& rules = exercise.conventions;
    std::vector<Message> stated;
    if (needs({"no-epsilon", "proper", "cnf", "gnf", "weak-gnf"}) || !rules.keep_epsilon)
        stated.push_back(epsilon_convention(rules));
    if (rules.start_on_right == Conventions::StartOnRight::never && needs({"cnf", "gnf", "weak-gnf"}))
        stated.push_back("convention-start-never-on-right"_message);
    for (const auto& [property, definition] : definitions) {
        if (contains(named, property)) stated.push_back(definition);
    }
    const auto asks_for_an_automaton = [](const ExerciseStep& step) {
        return step.task.answer == Task::Answer::automaton;
    };
    if (exercise.automaton || any_of(exercise.steps, asks_for_an_automaton))
        stated.push_back("convention-stack"_message);
    if (exercise.marks) stated.push_back("convention-marks"_message);
    for (const ExerciseStep& step : exercise.steps) {
        const auto own = generator_for(step.task).definitions;
        for (const Message& definition : own != nullptr ? own({exercise, step}) : std::vector<Message>{})
            add_once(stated, definition);
    }
    if (exercise.withhold_pasted) stated.push_back("convention-no-pasting"_message);
    return mapped(stated,
                  [&](const Message& message) { return out.say(message.with("marks", exercise.marks.value_or(0))); });
}

std::string notation(const Writer& out, const Exercise& exercise, const ExerciseStep& step) {
    const TaskGenerator& task = generator_for(step.task);
    const bool has_flips = exercise.marks && !task.notation_of_flips.empty();
    return out.say(task.notation_for != nullptr ? task.notation_for({exercise, step}) : task.notation) +
           (has_flips ? " " + out.say(task.notation_of_flips) : "");
}

std::string paragraphs(const Writer& out, const std::string& text) {
    std::string markup;
    for (const std::string& paragraph : split(replace_all(text, "\n\n", "\r"), '\r')) {
        if (!paragraph.empty()) markup += out.paragraph(out.text(paragraph));
    }
    return markup;
}

Fields common_fields(const Writer& out, const Exercise& exercise) {
    const Student student = exercise.student.value_or(Student{});
    Fields fields{{"title", out.text(exercise.title)},
                  {"name", out.text(student.name)},
                  {"id", out.text(student.id)},
                  {"group", out.text(student.group)},
                  {"points", points(out, exercise.points())},
                  {"given", given(out, exercise)},
                  {"label_name", out.say("label-name"_message)},
                  {"label_id", out.say("label-id"_message)},
                  {"label_group", out.say("label-group"_message)},
                  {"label_tasks", out.say("label-tasks"_message)},
                  {"label_conventions", out.say("label-conventions"_message)},
                  {"label_answer", out.say("label-answer"_message)},
                  {"label_solution", out.say("label-solution"_message)}};
    fields["description"] = paragraphs(out, exercise.description);
    return fields;
}

}  // namespace

std::string sheet(const Writer& out, const Exercise& exercise) {
    Fields fields = common_fields(out, exercise);
    fields["steps"] = out.list(mapped(exercise.steps, [&](const ExerciseStep& step) {
        return step_title(out, step) + ": " + instruction(out, exercise, step);
    }));
    fields["conventions"] = out.list(conventions(out, exercise));
    Names how{out.say("write-sections"_message.with("heading", slot::Code{exercise.steps[0].id + ":"}))};
    for (const ExerciseStep& step : exercise.steps) {
        add_once(how, notation(out, exercise, step));
        for (const Ask ask : step.ask) add_once(how, out.say(Message::of_family("write", keyword(ask))));
    }
    fields["answer"] = out.list(how);
    return out.templates.render("sheet", out.format(), fields);
}

std::string worked_solution(const Writer& out, const Exercise& exercise, const Solution& solution) {
    Fields fields = common_fields(out, exercise);
    for (std::size_t i = 0; i < solution.size(); ++i) {
        const ExerciseStep& step = exercise.steps[i];
        fields["steps"] += out.heading(1, step_title(out, step)) + out.paragraph(instruction(out, exercise, step)) +
                           paragraphs(out, step.explanation) + solution[i]->explanation(out, {exercise, step});
    }
    return out.templates.render("solution", out.format(), fields);
}

std::string document(const Writer& out, const std::string& title, const Names& parts) {
    std::string page_break;
    if (out.format() == SheetFormat::markdown) page_break = "\n<div style=\"break-after: page\"></div>\n\n";
    if (out.format() == SheetFormat::latex) page_break = "\\clearpage\n";
    return out.templates.render("page", out.format(),
                                {{"title", out.text(title)}, {"content", join(parts, page_break)}});
}

std::string blank_answer(const Templates& templates, const Exercise& exercise) {
    const Writer out(SheetFormat::text, templates);
    Names sections;
    for (const ExerciseStep& step : exercise.steps) {
        std::string text = "// " + instruction(out, exercise, step) + "\n";
        // Everybody knows how to write rules.
        if (step.task.answer != Task::Answer::grammar) text += "// " + notation(out, exercise, step) + "\n";
        if (const auto form = generator_for(step.task).form) text += form({exercise, step});
        sections.push_back(text + "\n");
    }
    return answer_text(exercise, sections);
}

}  // namespace cfgrade
