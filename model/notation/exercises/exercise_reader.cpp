#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/exercises/recipe_reader.hpp"
#include "model/notation/exercises/step_reader.hpp"
#include "model/notation/exercises/values.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

constexpr int current_format = 1;

SealedKey key_in(const Yaml& map, const Names& terminals) {
    map.allow({"length", "nodes", "members", "others"});
    const auto length = map.find("length"), nodes = map.find("nodes");
    if (!length || !nodes) map.fail("this key is damaged; export it again");
    SealedKey key{length->whole_number(0, limits::slice_length), {}, {}, {}};
    for (const std::string& text : split(replace_all(nodes->text(), "\n", " "), ' ')) {
        if (text.empty()) continue;
        std::vector<int> node;
        for (const std::string& field : split(text, ','))
            node.push_back(is_number(field) && field.size() < 7 ? std::stoi(field) : -1);
        const auto is_earlier = [&](int successor) {
            return successor >= 0 && successor <= static_cast<int>(key.nodes.size());
        };
        if (node.size() != terminals.size() + 1 || node[0] < 0 || node[0] > 1 || !all_of(subrange(node, 1), is_earlier))
            nodes->fail("this key is damaged; export it again");
        key.nodes.push_back(node);
    }
    const auto words = [&](const char* name) {
        return mapped(map.items_of(name), [&](const Yaml& item) { return word_in(item, terminals); });
    };
    key.members = words("members");
    key.others = words("others");
    return key;
}

void read_given(const Yaml& root, const std::string& source, Exercise& exercise, std::vector<Diagnostic>* notes) {
    const Names present = filtered(Names{"grammar", "automaton", "generate", "key"},
                                   [&](const std::string& key) { return root.find(key).has_value(); });
    if (present.size() != 1)
        root.fail("an exercise needs exactly one of 'grammar', 'automaton' and 'generate'" +
                  (present.empty() ? "" : ", but has " + listed(present)));
    ReadOptions options{.is_given = true};
    if (const auto value = root.find("terminals")) options.terminals = exercise.terminals = terminals_in(*value);
    if (const auto value = root.find("marks")) exercise.marks = value->whole_number(0, limits::marks);
    if (options.terminals) options.terminals->push_back(reversal_mark);
    const Yaml given = root.find(present[0]).value_or(root);
    if (present[0] == "generate") {
        exercise.recipe = recipe_in(given);
        if (exercise.recipe->terminals.empty()) exercise.recipe->terminals = exercise.terminals;
        exercise.terminals = exercise.recipe->terminals;
        return;
    }
    if (present[0] == "key") {
        exercise.key = key_in(given, exercise.terminals);
        return;
    }
    Reading reading = given_in(given, source, options, present[0] == "automaton");
    if (notes != nullptr) append(*notes, reading.all_notes());
    exercise.grammar = std::move(reading.grammar);
    exercise.automaton = std::move(reading.automaton);
    if (!exercise.marks) exercise.marks = reading.marks;
    if (exercise.automaton && !options.terminals) exercise.terminals = terminals_of(*exercise.automaton);
    if (exercise.automaton && can_flip(*exercise.automaton) && !exercise.marks)
        exercise.marks = exercise.automaton->flips;
    if (!exercise.grammar) return;
    if (!options.terminals) exercise.terminals = terminals_of(*exercise.grammar);
    std::erase(exercise.terminals, reversal_mark);
    try {
        if (has_marks(*exercise.grammar))
            exercise.marks = exercise.marks.value_or(mark_bound(*exercise.grammar, exercise.marks));
    } catch (const InputError& error) {
        throw InputError(error.problems()[0].message, given.at());
    }
}

}  // namespace

Exercise read_exercise(const std::string& text, const std::vector<Task>& tasks, const PropertyNames& properties,
                       std::vector<Diagnostic>* notes) {
    const Yaml root = Yaml::parse(text);
    static_cast<void>(root.entries());
    if (const auto format = root.find("format"); format && format->whole_number(1, 1'000'000) != current_format) {
        format->fail("format " + format->text() + " needs a newer cfgrade; this one reads format " +
                     std::to_string(current_format));
    }
    root.allow({"format", "title", "description", "student", "grammar", "automaton", "generate", "language", "key",
                "terminals", "marks", "keep-epsilon", "start-on-right", "feedback", "min-length", "budget", "near-miss",
                "withhold-pasted", "steps"});
    Exercise exercise;
    exercise.title = root.text_of("title");
    exercise.description = root.text_of("description");
    exercise.language = root.text_of("language");
    if (const auto student = root.find("student")) {
        student->allow({"id", "name", "group"});
        exercise.student = Student{student->text_of("id"), student->text_of("name"), student->text_of("group")};
    }
    if (const auto value = root.find("keep-epsilon")) exercise.conventions.keep_epsilon = value->boolean();
    if (const auto value = root.find("start-on-right"))
        exercise.conventions.start_on_right = value->choice<Conventions::StartOnRight>();
    if (const auto value = root.find("feedback")) exercise.feedback = value->choice<Feedback>();
    if (const auto value = root.find("min-length"))
        exercise.effort.min_length = value->whole_number(0, limits::slice_length);
    if (const auto value = root.find("budget")) exercise.effort.budget = value->number(0.0001, 100);
    if (const auto value = root.find("near-miss")) exercise.near_miss = value->number(0, 0.9);
    if (const auto value = root.find("withhold-pasted")) exercise.withhold_pasted = value->boolean();
    read_given(root, text, exercise, notes);
    if (exercise.key && exercise.language.empty()) root.fail("an exercise with a 'key' needs a 'language'");
    for (const Yaml& step : root.items_of("steps")) {
        if (exercise.steps.size() >= limits::steps)
            step.fail("an exercise has at most " + std::to_string(limits::steps) + " steps");
        exercise.steps.push_back(step_in(step, exercise, tasks, properties));
    }
    if (exercise.steps.empty()) root.fail("an exercise needs 'steps', such as '- {id: G1, require: [gnf], points: 1}'");
    return exercise;
}

}  // namespace cfgrade
