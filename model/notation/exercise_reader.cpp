#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/markup/markup.hpp"
#include "model/notation/yaml.hpp"
#include "model/reversal.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr int current_format = 1;

std::string text_or_empty(const Yaml& map, const char* key) {
    const std::optional<Yaml> value = map.find(key);
    return value ? trimmed(value->text()) : "";
}

std::vector<Yaml> items_of(const Yaml& map, const char* key) {
    const std::optional<Yaml> value = map.find(key);
    return value ? value->items() : std::vector<Yaml>{};
}

Names terminals_in(const Yaml& list) {
    if (!list.is_list()) list.fail("'terminals' must be a list, such as [a, b]");
    Names terminals;
    for (const Yaml& item : list.items()) {
        const std::string name = item.text();
        if (name.empty() || name.size() > limits::name_length || contains(terminals, name) ||
            terminals.size() >= limits::terminals) {
            item.fail("terminals must be different from one another, not empty, and within the limits");
        }
        terminals.push_back(name);
    }
    return terminals;
}

Word word_in(const Yaml& value, const Names& terminals) {
    Word word = value.is_list() ? value.texts() : parse_word(value.text(), terminals);
    if (word.size() > limits::word_length)
        value.fail("this word is past the limit of " + std::to_string(limits::word_length) + " terminals");
    for (const std::string& letter : word) {
        if (!contains(terminals, letter)) value.fail("'" + letter + "' in this word is not a terminal of the exercise");
    }
    return word;
}

Recipe recipe_in(const Yaml& map) {
    map.allow({"given", "difficulty", "nonterminals", "terminals", "traits", "without", "substitution-depth",
               "max-rules", "languages", "accept"});
    const auto mentions = [&](const char* key) {
        return mapped(items_of(map, key), [](const Yaml& item) { return Mention{item.text(), item.at()}; });
    };
    Recipe recipe;
    recipe.at = map.at();
    recipe.traits = mentions("traits");
    recipe.without = mentions("without");
    recipe.languages = mentions("languages");
    if (!recipe.languages.empty()) recipe.given = Recipe::Given::language;
    if (const auto value = map.find("given")) recipe.given = value->choice<Recipe::Given>();
    if (const auto value = map.find("difficulty")) recipe.difficulty = value->choice<Difficulty>();
    if (const auto value = map.find("nonterminals")) recipe.nonterminals = value->whole_number(1, 12);
    if (const auto value = map.find("terminals")) recipe.terminals = terminals_in(*value);
    if (const auto value = map.find("substitution-depth")) recipe.substitution_depth = value->whole_number(1, 6);
    if (const auto value = map.find("max-rules")) recipe.max_rules = value->whole_number(2, 500);
    if (const auto value = map.find("accept")) recipe.accept = value->choice<Acceptance>();
    return recipe;
}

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
        return mapped(items_of(map, name), [&](const Yaml& item) { return word_in(item, terminals); });
    };
    key.members = words("members");
    key.others = words("others");
    return key;
}

/// Reads the block under `grammar:` or `automaton:`, with positions as they are in the whole file.
Reading given_in(const Yaml& value, const std::string& source, const ReadOptions& options, bool is_automaton) {
    const std::string text = value.text();
    const Names source_lines = lines_of(source);
    const Position at = value.at();
    const auto index = static_cast<std::size_t>(at.line - 1);
    const bool is_block =
        index < source_lines.size() &&
        has_part(source_lines[index].substr(std::min<std::size_t>(at.column - 1, source_lines[index].size()), 1), "|");
    Lines lines = plain_lines(text, Alphabet(options.terminals));
    for (Line& line : lines) {
        line.number = is_block ? line.number + at.line : at.line;
        const std::size_t row = index + static_cast<std::size_t>(line.place().line);
        const int indent = is_block && row < source_lines.size()
                               ? static_cast<int>(source_lines[row].find_first_not_of(' ')) + 1 - line.place().column
                               : 0;
        for (Position& place : line.places)
            place =
                is_block ? Position{place.line + at.line, place.column + std::max(indent, 0)} : Position{at.line, 0};
    }
    Reading reading = is_automaton ? read_automaton(lines, options) : read_grammar(lines, options);
    for (Diagnostic& error : reading.errors) error.at = error.at.line == 0 ? at : error.at;
    if (!reading.errors.empty()) throw InputError(reading.errors);
    return reading;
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

void read_weights(const Yaml& weights, ExerciseStep& step) {
    const Names parts = concatenated(concatenated({"language"}, step.require), mapped(step.ask, keyword<Ask>));
    weights.allow(parts);
    for (const auto& [part, weight] : weights.entries()) step.weights[part] = weight.number(0, 1000);
    if (all_of(parts, [&](const std::string& part) { return step.weight(part) == 0; }))
        weights.fail("at least one weight must be above 0");
}

std::string id_in(const Yaml& map, const Exercise& exercise) {
    std::string id = text_or_empty(map, "id");
    if (id.empty()) id = "G" + std::to_string(exercise.steps.size() + 1);
    const std::u32string characters = to_code_points(id);
    const auto is_allowed = [](char32_t c) { return is_letter(c) || is_digit(c) || c == U'_' || c == U'-'; };
    if (characters.size() > 24 || simplified(id).empty() || !all_of(characters, is_allowed))
        map.fail("a step's id is at most 24 letters, digits, - and _, because it serves as a heading in answers");
    if (any_of(exercise.steps, [&](const ExerciseStep& other) { return simplified(other.id) == simplified(id); }))
        map.fail("two steps have the id " + id);
    return id;
}

Task task_in(const Yaml& map, const std::vector<Task>& tasks) {
    const std::optional<Yaml> value = map.find("task");
    const std::string name =
        value ? value->one_of(mapped(tasks, [](const Task& task) { return task.name; }), "value") : default_task;
    return *first_where(tasks, [&](const Task& task) { return task.name == name; });
}

Names properties_in(const Yaml& map, const char* key, const Task& task, const PropertyNames& known) {
    const bool are_of_a_grammar = task.answer == Task::Answer::grammar;
    Names names;
    for (const Yaml& item : items_of(map, key)) {
        if (!task.has_a_language()) item.fail("only a step whose task is a grammar or an automaton has properties");
        if (are_of_a_grammar && contains(known.of_automata, item.text()))
            item.fail("'" + item.text() + "' is a property of automata; add 'task: automaton' to this step");
        add_once(names, item.one_of(are_of_a_grammar ? known.of_grammars : known.of_automata, "property"));
    }
    return names;
}

/// In a spec, the generator sees to these.
void require_what_the_task_needs(const Yaml& map, const ExerciseStep& step, const Exercise& exercise) {
    if (step.needs_word() && !step.word) map.fail("the task " + step.task.name + " needs a 'word'");
    if (step.task.needs == Task::Needs::nothing) return;
    const bool needs_a_grammar = step.task.needs == Task::Needs::grammar;
    const bool has_it = needs_a_grammar ? exercise.grammar.has_value() : exercise.automaton.has_value();
    if (!has_it || exercise.has_secret_reference())
        map.fail("the task " + step.task.name + " needs " + (needs_a_grammar ? "a grammar" : "an automaton") +
                 " that the students are shown");
}

ExerciseStep step_in(const Yaml& map, const Exercise& exercise, const std::vector<Task>& tasks,
                     const PropertyNames& properties) {
    map.allow({"id", "task", "require", "advise", "ask", "points", "weights", "word", "method", "text"});
    ExerciseStep step{
        .id = id_in(map, exercise), .task = task_in(map, tasks), .text = text_or_empty(map, "text"), .at = map.at()};
    if (const auto value = map.find("method")) step.method = value->choice<Method>();
    if (const auto value = map.find("points")) step.points = value->number(0, 10'000);
    step.require = properties_in(map, "require", step.task, properties);
    step.advise = properties_in(map, "advise", step.task, properties);
    for (const Yaml& item : items_of(map, "ask")) {
        if (step.task.answer != Task::Answer::grammar || exercise.automaton || exercise.has_secret_reference())
            item.fail("only a step that transforms a given grammar can ask for sets or an ordering");
        add_once(step.ask, item.choice<Ask>());
    }
    if (const auto value = map.find("weights")) read_weights(*value, step);
    if (const auto value = map.find("word")) {
        if (exercise.recipe) value->fail("the generator chooses each student's word");
        if (!step.needs_word()) value->fail("this task takes no word");
        const Names marks = step.task.word == Task::WordKind::with_marks ? Names{reversal_mark} : Names{};
        step.word = word_in(*value, concatenated(exercise.terminals, marks));
    }
    if (!exercise.recipe) require_what_the_task_needs(map, step, exercise);
    return step;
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
    exercise.title = text_or_empty(root, "title");
    exercise.description = text_or_empty(root, "description");
    exercise.language = text_or_empty(root, "language");
    if (const auto student = root.find("student")) {
        student->allow({"id", "name", "group"});
        exercise.student =
            Student{text_or_empty(*student, "id"), text_or_empty(*student, "name"), text_or_empty(*student, "group")};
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
    for (const Yaml& step : items_of(root, "steps")) {
        if (exercise.steps.size() >= limits::steps)
            step.fail("an exercise has at most " + std::to_string(limits::steps) + " steps");
        exercise.steps.push_back(step_in(step, exercise, tasks, properties));
    }
    if (exercise.steps.empty()) root.fail("an exercise needs 'steps', such as '- {id: G1, require: [gnf], points: 1}'");
    return exercise;
}

}  // namespace cfgrade
