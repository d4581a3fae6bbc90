#include "generator/documents/sheets.hpp"

#include "checker/language/words.hpp"
#include "checker/report/wording.hpp"
#include "generator/documents/conventions.hpp"
#include "generator/documents/instructions.hpp"
#include "generator/sheets/automaton_tuple.hpp"
#include "generator/sheets/latex_letters.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string points(const Writer& out, double value) {
    return out.say((value == 1 ? "point"_message : "points"_message).with("number", value));
}

bool some_task(const Exercise& exercise, bool TaskGenerator::*trait) {
    return any_of(exercise.steps,
                  [&](const ExerciseStep& step) { return generator_for(step.task).*trait && step.of.empty(); });
}

/// A few short words and a near miss, none of which a step asks about. They are short enough for a sealed key to give
/// the same ones.
Message sample_words(const Exercise& exercise) {
    constexpr int longest = 12;
    constexpr std::size_t shown = 3;
    std::vector<Word> asked;
    for (const ExerciseStep& step : exercise.steps)
        append(asked, step.word ? std::vector<Word>{*step.word} : step.words);
    const Language language = language_of(exercise);
    const int length = std::min({longest, exercise.effort.min_length, exercise.key ? exercise.key->length : longest});
    const std::vector<Word> all =
        subrange(without(short_words(language, 4 * shown, length).words, asked), 0, 3 * shown);
    if (all.empty()) return {};
    // The very shortest words tend to use only a part of the description.
    std::vector<Word> words;
    for (std::size_t i = 0; i < shown; ++i) add_once(words, all[i * (all.size() - 1) / (shown - 1)]);
    const Word& middle = words[words.size() / 2];
    const std::vector<Message> members =
        mapped(words, [](const Word& word) { return "word"_message.with("word", slot::Word{word}); });
    Random random(1);
    const std::optional<Word> miss = std::ssize(middle) < length
                                         ? WordDrawer(language, exercise.terminals, 0, true, random).near_miss(middle)
                                         : std::nullopt;
    if (!miss || contains(asked, *miss)) return "sample-words"_message.with("words", members);
    return "sample-words-and-miss"_message.with("words", members).with("word", slot::Word{*miss});
}

std::string given(const Writer& out, const Exercise& exercise) {
    const slot::Set terminals{form_of(exercise.terminals)};
    if (exercise.has_secret_reference()) {
        const bool has_a_set = !exercise.set.empty();
        const Message introduction = has_a_set ? "given-set"_message : "given-language"_message;
        const slot::Typeset language{has_a_set ? exercise.set : exercise.language};
        return out.paragraph(trimmed(out.say(introduction.with("terminals", terminals).with("language", language)) +
                                     " " + out.say(sample_words(exercise))));
    }
    if (exercise.given.is_automaton())
        return out.paragraph(out.say("given-automaton"_message.with("terminals", terminals))) +
               automaton_in_full(out, exercise.given.automaton(), exercise.terminals);
    if (!some_task(exercise, &TaskGenerator::shows_the_grammar)) return {};
    const Grammar grammar = spelled_for_writing(exercise.given.grammar());
    const Names letters = concatenated(exercise.terminals, has_marks(grammar) ? Names{reversal_mark} : Names{});
    const Message introduction =
        "given-grammar"_message.with("nonterminals", slot::Set{mapped(grammar.nonterminals, nonterminal)})
            .with("start", Form{nonterminal(grammar.start)})
            .with("terminals", slot::Set{form_of(letters)});
    const bool needs_numbers = some_task(exercise, &TaskGenerator::numbers_the_rules);
    return out.paragraph(out.say(introduction)) + (needs_numbers ? out.numbered_rules(grammar) : out.grammar(grammar));
}

std::string step_title(const Writer& out, const ExerciseStep& step) {
    return out.text(step.id) + " (" + points(out, step.points) + ")";
}

std::string paragraphs(const Writer& out, const std::string& text) {
    std::string markup;
    for (const std::string& paragraph : split(replace_all(text, "\n\n", "\r"), '\r')) {
        if (!paragraph.empty()) markup += out.paragraph(out.typeset(paragraph));
    }
    return markup;
}

Fields common_fields(const Writer& out, const Exercise& exercise) {
    const Student student = exercise.student.value_or(Student{});
    Fields fields{{"title", exercise.title.empty() ? out.say("label-untitled"_message) : out.typeset(exercise.title)},
                  {"name", out.text(student.name)},
                  {"id", out.text(student.id)},
                  {"group", out.text(student.group)},
                  {"points", points(out, exercise.points())},
                  {"given", exercise.problems.empty() ? given(out, exercise) : ""},
                  {"label_name", out.say("label-name"_message)},
                  {"label_id", out.say("label-id"_message)},
                  {"label_group", out.say("label-group"_message)},
                  {"label_tasks", out.say("label-tasks"_message)},
                  {"label_conventions", out.say("label-conventions"_message)},
                  {"label_answer", out.say("label-answer"_message)},
                  {"label_solution", out.say("label-solution"_message)}};
    fields["description"] = paragraphs(out, exercise.description);
    fields["solution_title"] = exercise.title.empty() ? out.say("label-solution--untitled"_message)
                                                      : fields["label_solution"] + ": " + fields["title"];
    return fields;
}

/// The heading of one of several problems, and what it gives. Empty where the sheet has only one.
std::string opening_of(const Writer& out, const Exercise& sheet, const Exercise& problem, int level) {
    if (sheet.problems.empty()) return {};
    const Message label = problem.title.empty() ? "label-problem"_message : "label-problem-with-title"_message;
    const std::string title =
        out.say(label.with("number", &problem - sheet.problems.data() + 1).with("title", slot::Typeset{problem.title}));
    return out.heading(level, title + " (" + points(out, problem.points()) + ")") +
           paragraphs(out, problem.description) + given(out, problem);
}

Names sentences(const Writer& out, const std::vector<Message>& messages) {
    return mapped(messages, [&](const Message& message) { return out.say(message); });
}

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

}  // namespace

std::string sheet(const Writer& out, const Exercise& exercise) {
    Fields fields = common_fields(out, exercise);
    std::vector<Message> stated;
    for (const Exercise& problem : exercise.parts()) {
        fields["steps"] +=
            opening_of(out, exercise, problem, 2) + out.list(mapped(problem.steps, [&](const ExerciseStep& step) {
                return step_title(out, step) + ": " + instruction(out, problem, step);
            }));
        const std::vector<Message> own = conventions_of(problem);
        if (exercise.problems.empty()) stated = own;
        if (!exercise.problems.empty() && !own.empty())
            fields["steps"] += out.paragraph(join(sentences(out, own), " "));
        for (const Message& definition : definitions_for(problem)) add_once(stated, definition);
    }
    fields["conventions"] = out.list(sentences(out, stated));
    fields["answer"] = out.list(how_to_write(out, exercise));
    return out.templates.render("sheet", out.format(), fields);
}

SheetParts sheet_parts(const Writer& out, const Exercise& exercise) {
    Fields fields = common_fields(out, exercise);
    SheetParts parts{fields["title"], fields["points"], fields["description"], {}};
    for (const Exercise& problem : exercise.parts()) {
        const auto step_parts = [&](const ExerciseStep& step) {
            return SheetParts::Step{step_title(out, step), instruction(out, problem, step),
                                    join(advice_for(out, problem, step), " ")};
        };
        const Names conventions = sentences(out, concatenated(conventions_of(problem), definitions_for(problem)));
        parts.problems.push_back({fields["given"] + opening_of(out, exercise, problem, 1),
                                  conventions.empty() ? "" : out.list(conventions), mapped(problem.steps, step_parts)});
    }
    return parts;
}

std::string worked_solution(const Writer& out, const Exercise& exercise, const Solution& solution) {
    Fields fields = common_fields(out, exercise);
    auto next = solution.begin();
    for (const Exercise& problem : exercise.parts()) {
        fields["steps"] += opening_of(out, exercise, problem, 1);
        for (const ExerciseStep& step : problem.steps) {
            fields["steps"] += out.heading(1, step_title(out, step)) + out.paragraph(instruction(out, problem, step)) +
                               (*next++)->explanation(out, {problem, step}) + paragraphs(out, step.explanation);
        }
    }
    return out.templates.render("solution", out.format(), fields);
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
    const Writer out(SheetFormat::text, phrases);
    Names sections;
    for (const Exercise& problem : exercise.parts()) {
        for (const ExerciseStep& step : problem.steps) {
            std::string text = "// " + instruction(out, problem, step) + "\n";
            // Everybody knows how to write rules.
            if (step.task.answer != Task::Answer::grammar) text += "// " + notation(out, problem, step) + "\n";
            if (const auto form = generator_for(step.task).form) text += form({problem, step}, phrases);
            sections.push_back(text + "\n");
        }
    }
    return answer_text(exercise, sections);
}

}  // namespace cfgrade
