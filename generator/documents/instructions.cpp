#include "generator/documents/instructions.hpp"

#include "generator/sheets/own_texts.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/answer/located_text.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

Message name_of_language(const Exercise& exercise, const ExerciseStep& step) {
    if (step.operation != LanguageOperation::none) return Message::of_family("language-by", keyword(step.operation));
    if (exercise.has_secret_reference() || exercise.given.is_regular()) return "the-language"_message;
    return exercise.given.is_automaton() ? "language-of-automaton"_message : "language-of-grammar"_message;
}

std::string name_of_the_given(const Writer& out, const Exercise& exercise) {
    const char32_t usual = exercise.given.is_automaton() ? U'M' : U'G';
    return out.tuple_names.contains(usual) ? out.tuple_names.at(usual) : to_utf8({&usual, 1});
}

std::vector<Message> described(const Names& properties, const ExerciseStep& step) {
    return mapped(properties, [&](const std::string& name) {
        if (name == "no-epsilon" && step.task.has_a_regular_answer()) return "property-no-epsilon-moves"_message;
        return Message::of_family("property", name).with("count", step.most_states.value_or(0));
    });
}

/// The words follow the text unless it has a place for them or spells them out.
std::string own_wording(const Writer& out, const ExerciseStep& step) {
    const std::vector<Word> words = step.all_words();
    std::string text = own_text(out, paragraphs_in(step.text).at(0), &step);
    if (words.empty()) return text;
    const std::vector<std::u32string> typed = pieces(to_code_points(step.text), U" \n,.;:?!=$\"'“”„");
    // A word of one or two letters could be a word of the sentence.
    const auto is_spelled_out = [&](const Word& word) {
        return word.size() > 3 && contains(typed, to_code_points(word_text(word)));
    };
    if (has_part(step.text, "{word}") || has_part(step.text, "{words}") || all_of(words, is_spelled_out)) return text;
    return text + " " +
           out.say((step.word ? "the-word-is"_message : "the-words-are"_message).with("word", words_of(step)));
}

std::string usual_wording(const Writer& out, const Exercise& exercise, const ExerciseStep& step) {
    const TaskGenerator& task = generator_for(step.task);
    Message order = step.require.empty() ? task.instruction : task.instruction_with_properties;
    const bool converts =
        !exercise.has_secret_reference() && !exercise.given.is_regular() && step.operation == LanguageOperation::none;
    if (!step.require.empty() && converts && !task.instruction_to_convert.empty())
        order = task.instruction_to_convert.with("name", name_of_the_given(out, exercise));
    if (exercise.marks && !task.instruction_with_marks.empty()) order = task.instruction_with_marks;
    if (task.instruction_for != nullptr) order = task.instruction_for({exercise, step});
    if (const std::string key = order.key() + "--paper"; out.is_for_paper && out.phrases().has(key))
        order = Message::stored_as(key);
    std::string text = out.say(order.with("language", name_of_language(exercise, step))
                                   .with("properties", described(step.require, step))
                                   .with("word", words_of(step)));
    if (!step.advise.empty()) text += " " + out.say("advice"_message.with("properties", described(step.advise, step)));
    for (const Ask ask : step.ask) text += " " + out.say(Message::of_family("ask", keyword(ask)));
    return text;
}

}  // namespace

std::string instruction(const Writer& out, const Exercise& exercise, const ExerciseStep& step) {
    std::string text = step.text.empty() ? usual_wording(out, exercise, step) : own_wording(out, step);
    // An own wording cannot know which rule is drawn.
    if (step.substitution && !step.text.empty()) text += " " + usual_wording(out, exercise, step);
    if (step.of.empty() || has_part(step.text, step.of)) return text;
    Message source = step.task.needs == Task::Needs::grammar ? "in-own-grammar"_message : "in-own-automaton"_message;
    if (step.task.needs == Task::Needs::two_regular) source = "in-own-language"_message;
    return out.say(source.with("step", step.of)) + " " + text;
}

std::string body_of(const Writer& out, const Exercise& exercise, const ExerciseStep& step) {
    const auto body = generator_for(step.task).body;
    return own_paragraphs(out, join(subrange(paragraphs_in(step.text), 1), "\n\n"), &step) +
           (body != nullptr ? body(out, {exercise, step}) : "");
}

std::string notation(const Writer& out, const Exercise& exercise, const ExerciseStep& step) {
    const TaskGenerator& task = generator_for(step.task);
    const bool has_flips = exercise.marks && !task.notation_of_flips.empty();
    return out.say(task.notation_for != nullptr ? task.notation_for({exercise, step}) : task.notation) +
           (has_flips ? " " + out.say(task.notation_of_flips) : "");
}

}  // namespace cfgrade
