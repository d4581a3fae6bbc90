#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

std::string list_text(const Names& items) { return "[" + join(items, ", ") + "]"; }

std::string word_value(const Word& word, const Names& terminals) {
    // Beside a terminal ab, the letters a b must not be stored as ab.
    const bool has_long_terminals =
        any_of(terminals, [](const std::string& name) { return to_code_points(name).size() > 1; });
    const bool is_packed = all_of(word, [](const std::string& letter) {
        return letter == "®" || (letter.size() == 1 && symbol_text(terminal(letter)) == letter);
    });
    return is_packed && !word.empty() ? quoted_string(join(word, word.size() < 8 || has_long_terminals ? " " : ""))
                                      : list_text(mapped(word, quoted_string));
}

std::string step_text(const ExerciseStep& step, const Names& terminals) {
    Names fields{"id: " + quoted_string(step.id)};
    if (step.task != Task::grammar) fields.push_back("task: " + keyword(step.task));
    if (step.task == Task::grammar || step.task == Task::automaton)
        fields.push_back("require: " + list_text(step.require));
    if (!step.advise.empty()) fields.push_back("advise: " + list_text(step.advise));
    if (!step.ask.empty()) fields.push_back("ask: " + list_text(mapped(step.ask, keyword<Ask>)));
    if (step.word) fields.push_back("word: " + word_value(*step.word, terminals));
    if (step.method != Method::standard) fields.push_back("method: " + keyword(step.method));
    fields.push_back("points: " + number_text(step.points));
    if (!step.weights.empty())
        fields.push_back(
            "weights: {" +
            join(mapped(step.weights,
                        [](const auto& weight) { return weight.first + ": " + number_text(weight.second); }),
                 ", ") +
            "}");
    if (!step.text.empty()) fields.push_back("text: " + quoted_string(step.text));
    return "  - {" + join(fields, ", ") + "}\n";
}

std::string key_text(const SealedKey& key, const Names& terminals) {
    std::string text = "key:\n  length: " + std::to_string(key.length) + "\n  nodes: |\n   ";
    for (std::size_t i = 0; i < key.nodes.size(); ++i) {
        text += (i % 8 == 0 && i > 0 ? "\n    " : " ") +
                join(mapped(key.nodes[i], [](int number) { return std::to_string(number); }), ",");
    }
    const auto words = [&](const std::vector<Word>& all) {
        return "[\n    " + join(mapped(all, [&](const Word& word) { return word_value(word, terminals); }), ",\n    ") +
               "]\n";
    };
    return text + "\n  members: " + words(key.members) + "  others: " + words(key.others);
}

}  // namespace

std::string write_exercise(const Exercise& exercise) {
    const Exercise defaults;
    std::string text = "format: 1\n";
    const auto add = [&](bool is_needed, const char* key, const std::string& value) {
        text += is_needed ? key + (": " + value) + "\n" : "";
    };
    add(!exercise.title.empty(), "title", quoted_string(exercise.title));
    add(!exercise.description.empty(), "description", quoted_string(exercise.description));
    if (const auto& student = exercise.student) {
        add(true, "student",
            "{id: " + quoted_string(student->id) + ", name: " + quoted_string(student->name) +
                ", group: " + quoted_string(student->group) + "}");
    }
    add(!exercise.language.empty(), "language", quoted_string(exercise.language));
    add(true, "terminals", list_text(mapped(exercise.terminals, quoted_string)));
    add(exercise.marks.has_value(), "marks", std::to_string(exercise.marks.value_or(0)));
    if (exercise.grammar) text += "grammar: |\n" + indented(write_text(*exercise.grammar), "  ");
    if (exercise.automaton) text += "automaton: |\n" + indented(write_text(*exercise.automaton), "  ");
    add(!exercise.conventions.keep_epsilon, "keep-epsilon", "false");
    add(exercise.conventions.start_on_right != defaults.conventions.start_on_right, "start-on-right",
        keyword(exercise.conventions.start_on_right));
    add(exercise.feedback != defaults.feedback, "feedback", keyword(exercise.feedback));
    add(exercise.effort.min_length != defaults.effort.min_length, "min-length",
        std::to_string(exercise.effort.min_length));
    add(exercise.effort.budget != defaults.effort.budget, "budget", number_text(exercise.effort.budget));
    add(exercise.near_miss != defaults.near_miss, "near-miss", number_text(exercise.near_miss));
    add(exercise.withhold_pasted, "withhold-pasted", "true");
    text +=
        "steps:\n" +
        join(mapped(exercise.steps, [&](const ExerciseStep& step) { return step_text(step, exercise.terminals); }), "");
    return exercise.key ? text + key_text(*exercise.key, exercise.terminals) : text;
}

}  // namespace cfgrade
