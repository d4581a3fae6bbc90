#include "generator/documents/sheet_pieces.hpp"

#include "checker/grading/marking.hpp"
#include "checker/language/regular_key.hpp"
#include "checker/language/words.hpp"
#include "generator/documents/conventions.hpp"
#include "generator/sheets/automaton_tuple.hpp"
#include "generator/sheets/finite_automata.hpp"
#include "generator/sheets/own_texts.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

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
    for (const ExerciseStep& step : exercise.steps) append(asked, step.all_words());
    const Language language = language_of(exercise);
    const int length = std::min({longest, exercise.effort.min_length, exercise.key ? exercise.key->length : longest,
                                 exercise.is_regular() ? regular_key_length(exercise.terminals.size()) : longest});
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

/// L is the first language, and K the second.
std::string regular_given(const Writer& out, const Exercise& exercise, const Value& value, const char* language,
                          const char* name) {
    const Message introduction =
        value.is_regex() ? "given-regex"_message.with("regex", slot::Code{regex_text(value.regex(), exercise.plus)})
                         : "given-finite-automaton"_message.with("name", name);
    return out.paragraph(out.say(
               introduction.with("language", language).with("terminals", slot::Set{form_of(exercise.terminals)}))) +
           (value.is_regex() ? "" : finite_automaton_in_full(out, value.finite_automaton(), name));
}

std::string first_given(const Writer& out, const Exercise& exercise) {
    const slot::Set terminals{form_of(exercise.terminals)};
    if (exercise.has_secret_reference()) {
        const bool has_a_set = !exercise.set.empty();
        const slot::Typeset language{has_a_set ? exercise.set : exercise.language};
        if (exercise.is_text_alone())
            return out.paragraph(out.say(
                (has_a_set ? "given-set-alone"_message : "given-language-alone"_message).with("language", language)));
        const Message introduction = has_a_set ? "given-set"_message : "given-language"_message;
        return out.paragraph(trimmed(out.say(introduction.with("terminals", terminals).with("language", language)) +
                                     " " + out.say(sample_words(exercise))));
    }
    if (exercise.given.is_regular()) return regular_given(out, exercise, exercise.given, "L", "M");
    if (exercise.given.is_automaton())
        return out.paragraph(out.say("given-automaton"_message.with("terminals", terminals))) +
               automaton_in_full(out, exercise.given.automaton(), exercise.terminals);
    if (exercise.is_text_alone() || !some_task(exercise, &TaskGenerator::shows_the_grammar)) return {};
    const Grammar grammar = spelled_for_writing(exercise.given.grammar());
    const Names letters = concatenated(exercise.terminals, has_marks(grammar) ? Names{reversal_mark} : Names{});
    const Message introduction =
        "given-grammar"_message.with("nonterminals", slot::Set{mapped(grammar.nonterminals, nonterminal)})
            .with("start", Form{nonterminal(grammar.start)})
            .with("terminals", slot::Set{form_of(letters)});
    const bool needs_numbers = some_task(exercise, &TaskGenerator::numbers_the_rules);
    return out.paragraph(out.say(introduction)) + (needs_numbers ? out.numbered_rules(grammar) : out.grammar(grammar));
}

std::string given(const Writer& out, const Exercise& exercise) {
    if (exercise.second.empty()) return first_given(out, exercise);
    const std::string naming =
        exercise.given.is_automaton() ? out.paragraph(out.say("given-language-of-automaton"_message)) : "";
    return first_given(out, exercise) + naming + regular_given(out, exercise, exercise.second, "K", "N");
}

/// Where the problems write their automata differently, one list would say that the top is on both sides.
std::vector<Message> definitions_of_only(const Exercise& problem, const Exercise& sheet) {
    const auto explains_its_moves = [](const Exercise& each) {
        return contains(definitions_for(each), conventions_of_moves(each.notation)[0]);
    };
    const auto differs = [&](const Exercise& other) {
        return other.notation != problem.notation && explains_its_moves(other);
    };
    return any_of(sheet.problems, differs) && explains_its_moves(problem) ? conventions_of_moves(problem.notation)
                                                                          : std::vector<Message>{};
}

}  // namespace

std::string points_text(const Writer& out, double value) {
    return out.say((value == 1 ? "point"_message : "points"_message).with("number", value));
}

std::string step_title(const Writer& out, const ExerciseStep& step) {
    return out.text(step.id) + " (" + points_text(out, step.points) + ")";
}

Fields common_fields(const Writer& out, const Exercise& exercise) {
    const Student student = exercise.student.value_or(Student{});
    Fields fields{{"title", exercise.title.empty() ? out.say("label-untitled"_message) : out.typeset(exercise.title)},
                  {"name", out.text(student.name)},
                  {"id", out.text(student.id)},
                  {"group", out.text(student.group)},
                  {"points", points_text(out, exercise.points())},
                  {"given", exercise.problems.empty() ? given(out.for_problem(exercise), exercise) : ""},
                  {"label_name", out.say("label-name"_message)},
                  {"label_id", out.say("label-id"_message)},
                  {"label_group", out.say("label-group"_message)},
                  {"label_tasks", out.say("label-tasks"_message)},
                  {"label_conventions", out.say("label-conventions"_message)},
                  {"label_answer", out.say("label-answer"_message)},
                  {"label_solution", out.say("label-solution"_message)}};
    fields["description"] = own_paragraphs(out, exercise.description);
    fields["solution_title"] = exercise.title.empty() ? out.say("label-solution--untitled"_message)
                                                      : fields["label_solution"] + ": " + fields["title"];
    return fields;
}

std::string opening_of(const Writer& out, const Exercise& sheet, const Exercise& problem, int level) {
    if (sheet.problems.empty()) return {};
    const Message label = problem.title.empty() ? "label-problem"_message : "label-problem-with-title"_message;
    const std::string title =
        out.say(label.with("number", &problem - sheet.problems.data() + 1).with("title", slot::Typeset{problem.title}));
    return out.heading(level, title + " (" + points_text(out, problem.points()) + ")") +
           own_paragraphs(out, problem.description) + given(out, problem);
}

Names sentences(const Writer& out, const std::vector<Message>& messages) {
    return mapped(messages, [&](const Message& message) { return out.say(message); });
}

std::string own_conventions(const Writer& out, const Exercise& sheet, const Exercise& problem) {
    if (sheet.problems.empty()) return {};
    const Names own = sentences(out, concatenated(conventions_of(problem), definitions_of_only(problem, sheet)));
    return own.empty() ? "" : out.paragraph(join(own, " "));
}

std::string common_conventions(const Writer& out, const Exercise& sheet) {
    Names stated = sheet.problems.empty() ? sentences(out, conventions_of(sheet)) : Names{};
    for (const Exercise& problem : sheet.parts()) {
        const std::vector<Message> common = without(definitions_for(problem), definitions_of_only(problem, sheet));
        for (const std::string& definition : sentences(out.for_problem(problem), common)) add_once(stated, definition);
    }
    return out.list(stated);
}

Names rubric_lines(const Writer& out, const ExerciseStep& step) {
    return sentences(out, mapped(step.rubric, rubric_line));
}

}  // namespace cfgrade
