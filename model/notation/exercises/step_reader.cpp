#include "model/notation/exercises/step_reader.hpp"

#include "model/answer/form_reader.hpp"
#include "model/answer/markup/markup.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/exercises/proposition_reader.hpp"
#include "model/notation/exercises/values.hpp"
#include "model/regular/operations.hpp"
#include "model/reversal.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

void read_weights(const Yaml& weights, ExerciseStep& step) {
    const Names parts = concatenated(concatenated({"language"}, step.require), mapped(step.ask, keyword<Ask>));
    weights.allow(parts);
    for (const auto& [part, weight] : weights.entries()) step.weights[part] = weight.number(0, 1000);
    if (all_of(parts, [&](const std::string& part) { return step.weight(part) == 0; }))
        weights.fail("all-weights-zero"_message);
}

std::string id_in(const Yaml& map, const Task& task, const Exercise& exercise) {
    std::string id = map.text_of("id");
    // A proof often speaks of grammars G1 and G2.
    if (id.empty()) id = (task.stands_alone ? "Q" : "G") + std::to_string(exercise.steps.size() + 1);
    const std::u32string characters = to_code_points(id);
    const auto is_allowed = [](char32_t c) { return is_letter(c) || is_digit(c) || c == U'_' || c == U'-'; };
    if (characters.size() > 24 || simplified(id).empty() || !all_of(characters, is_allowed))
        map.fail("unfit-step-id"_message);
    if (any_of(exercise.steps, [&](const ExerciseStep& other) { return simplified(other.id) == simplified(id); }))
        map.fail("same-step-id"_message.with("id", id));
    return id;
}

Task task_in(const Yaml& map, const std::vector<Task>& tasks) {
    const std::optional<Yaml> value = map.find("task");
    const std::string name =
        value ? value->one_of(mapped(tasks, [](const Task& task) { return task.name; })) : default_task;
    return *first_where(tasks, [&](const Task& task) { return task.name == name; });
}

Names properties_in(const Yaml& map, const char* key, const Task& task, const PropertyNames& known) {
    const bool are_of_a_grammar = task.answer == Task::Answer::grammar;
    Names names;
    for (const Yaml& item : map.items_of(key)) {
        if (known.of(task).empty()) item.fail("task-has-no-properties"_message);
        if (are_of_a_grammar && contains(known.of_automata, item.text()))
            item.fail("only-for-automata"_message.with("property", part_named(item.text())));
        add_once(names, item.one_of(known.of(task), "no-such-property"_message));
    }
    return names;
}

void read_word(const Yaml& value, const Exercise& exercise, ExerciseStep& step) {
    if (step.task.word == Task::WordKind::optional) step.task.word = Task::WordKind::plain;
    if (step.task.word == Task::WordKind::several) value.fail("takes-words"_message);
    if (!step.needs_word()) value.fail("takes-no-word"_message);
    if (exercise.recipe && (value.is_list() || value.text() != "drawn")) value.fail("word-is-drawn"_message);
    const Names marks = step.task.word == Task::WordKind::with_marks ? Names{reversal_mark} : Names{};
    if (!exercise.recipe) step.word = word_in(value, concatenated(exercise.terminals, marks));
}

void read_words(const Yaml& list, const Exercise& exercise, ExerciseStep& step) {
    if (step.task.word != Task::WordKind::several) list.fail("takes-no-words"_message);
    if (exercise.recipe) list.fail("words-are-drawn"_message);
    if (!list.is_list()) list.fail("words-no-list"_message);
    for (const Yaml& item : list.items()) {
        if (step.words.size() >= limits::asked_words)
            item.fail("too-many-asked-words"_message.with("limit", limits::asked_words));
        const Word word = word_in(item, exercise.terminals);
        if (contains(step.words, word)) item.fail("word-twice"_message);
        step.words.push_back(word);
    }
}

void read_question(const Yaml& map, ExerciseStep& step) {
    const Names known = mapped(step.task.questions, [](const auto& question) { return question.first; });
    const std::optional<Yaml> value = map.find("property");
    if (known.empty() && value) value->fail("decides-nothing"_message);
    if (known.empty()) return;
    if (!value)
        map.fail(
            "needs-a-property"_message.with("task", part_named(step.task.name)).with("choices", alternatives(known)));
    step.property = value->one_of(known, "no-such-property"_message);
    step.task.needs = step.task.questions.at(step.property);
}

Message name_of_need(Task::Needs needs) {
    switch (needs) {
        case Task::Needs::grammar: return "a-grammar"_message;
        case Task::Needs::finite_automaton: return "a-finite-automaton"_message;
        case Task::Needs::two_regular: return "two-regular-languages"_message;
        case Task::Needs::automaton: return "a-pushdown-automaton"_message;
        default: return "an-automaton"_message;
    }
}

/// `kind` is `other` for anything but a grammar, an automaton or an expression.
bool meets(Task::Answer kind, Task::Needs needs) {
    using Answer = Task::Answer;
    using Needs = Task::Needs;
    if (needs == Needs::any_automaton) return kind == Answer::automaton || kind == Answer::finite_automaton;
    if (needs == Needs::two_regular) return kind == Answer::regex || kind == Answer::finite_automaton;
    return kind == (needs == Needs::grammar     ? Answer::grammar
                    : needs == Needs::automaton ? Answer::automaton
                                                : Answer::finite_automaton);
}

Task::Answer kind_shown_in(const Exercise& exercise) {
    const Value& given = exercise.given;
    if (exercise.has_secret_reference() || given.empty()) return Task::Answer::other;
    if (given.is_regular()) return given.is_regex() ? Task::Answer::regex : Task::Answer::finite_automaton;
    return given.is_grammar() ? Task::Answer::grammar : Task::Answer::automaton;
}

void read_operation(const Yaml& value, const Exercise& exercise, ExerciseStep& step) {
    step.operation = value.choice<LanguageOperation>();
    if (exercise.recipe || step.operation == LanguageOperation::none) return;
    const Task::Answer shown = kind_shown_in(exercise);
    const bool is_on_a_stack = shown == Task::Answer::automaton && step.task.answer == shown &&
                               step.operation == LanguageOperation::intersection &&
                               !can_flip(exercise.given.automaton());
    if (!is_on_a_stack && !meets(shown, Task::Needs::two_regular)) value.fail("operation-needs-regular"_message);
    if (needs_two(step.operation) && exercise.second.empty())
        value.fail("operation-needs-second"_message.with("word", value.text()));
}

std::string source_in(const Yaml& value, const Exercise& exercise, const Task& task) {
    const ExerciseStep* source =
        first_where(exercise.steps, [&](const ExerciseStep& earlier) { return earlier.id == value.text(); });
    if (source == nullptr) value.fail("of-unknown"_message.with("id", value.text()));
    if (!contains(task.keys(), "of")) value.fail("of-not-for-task"_message.with("task", part_named(task.name)));
    if (!meets(source->task.yields_a_finite_automaton ? Task::Answer::finite_automaton : source->task.answer,
               task.needs))
        value.fail("of-another-kind"_message.with("task", part_named(task.name))
                       .with("given", name_of_need(task.needs))
                       .with("id", source->id));
    return source->id;
}

std::vector<RubricItem> rubric_in(const Yaml& map, double points) {
    if (!map.is_map() || map.entries().size() > limits::rubric_items)
        map.fail("rubric-no-mapping"_message.with("limit", limits::rubric_items));
    std::vector<RubricItem> items;
    for (const auto& [key, value] : map.entries()) {
        const std::string name = trimmed(key);
        const auto is_the_same = [&](const RubricItem& other) { return lower_case(other.name) == lower_case(name); };
        if (name.empty() || name.find('\n') != std::string::npos || any_of(items, is_the_same))
            value.fail("unfit-rubric-item"_message);
        items.push_back({name, value.number(-points, points)});
    }
    return items;
}

/// By its number on the sheet, or as it is written.
std::size_t rule_in(const Yaml& value, const Exercise& exercise) {
    const std::vector<Rule>& rules = exercise.given.grammar().rules;
    if (is_number(value.text())) return value.whole_number(1, static_cast<int>(rules.size())) - 1;
    FormReader reader(exercise);
    try {
        for (const Line& line : plain_lines(value.text(), reader.alphabet())) {
            const std::vector<Rule> typed = reader.rules_in(line);
            if (typed.size() == 1 && contains(rules, typed[0]))
                return static_cast<std::size_t>(std::find(rules.begin(), rules.end(), typed[0]) - rules.begin());
        }
    } catch (const InputError&) {
        // Then it is none of the grammar's.
    }
    value.fail("rule-not-in-grammar"_message);
}

SubstitutionPlace substitution_in(const Yaml& map, const Exercise& exercise) {
    const std::optional<Yaml> rule = map.find("rule"), place = map.find("place");
    if (!rule) map.fail("needs-a-rule"_message);
    const std::size_t number = rule_in(*rule, exercise);
    const Form& body = exercise.given.grammar().rules[number].body;
    const Symbol* first = first_where(body, [](const Symbol& symbol) { return !symbol.is_terminal; });
    if (first == nullptr) rule->fail("nothing-to-substitute"_message);
    const std::size_t symbol = place ? place->whole_number(1, static_cast<int>(body.size())) - 1 : first - body.data();
    if (body[symbol].is_terminal) place.value().fail("nothing-to-substitute"_message);
    return {number, symbol};
}

void refuse_keys_of_other_tasks(const Yaml& map, const Task& own, const std::vector<Task>& tasks) {
    for (const Task& task : tasks) {
        for (const std::string& key : without(task.own_keys, own.own_keys)) {
            if (const auto value = map.find(key))
                value->fail("key-not-for-task"_message.with("key", key).with("task", part_named(own.name)));
        }
    }
}

void read_own_keys(const Yaml& map, const Exercise& exercise, ExerciseStep& step) {
    const Names& keys = step.task.own_keys;
    if (contains(keys, "statements")) read_propositions(map, step);
    if (contains(keys, "rule") && !exercise.recipe) step.substitution = substitution_in(map, exercise);
    for (const char* key : {"rule", "place"}) {
        if (const auto value = map.find(key); value && exercise.recipe) value->fail("rule-is-drawn"_message);
    }
    if (step.task.is_marked_by_hand && step.text.empty() && exercise.description.empty())
        map.fail("needs-a-text"_message);
}

/// In a spec, the generator sees to these.
void require_what_the_task_needs(const Yaml& map, const ExerciseStep& step, const Exercise& exercise) {
    const Message task = part_named(step.task.name);
    if (step.needs_word() && !step.word) map.fail("needs-a-word"_message.with("task", task));
    if (step.task.word == Task::WordKind::several && step.words.empty())
        map.fail("needs-words"_message.with("task", task));
    if (step.task.needs == Task::Needs::two_regular && exercise.second.empty())
        map.fail("needs-a-given"_message.with("task", task).with("given", name_of_need(step.task.needs)));
    if (step.task.needs == Task::Needs::nothing || !step.of.empty()) return;
    if (!meets(kind_shown_in(exercise), step.task.needs))
        map.fail((exercise.steps.empty() ? "needs-a-given"_message : "needs-a-given-or-of"_message)
                     .with("task", task)
                     .with("given", name_of_need(step.task.needs)));
}

}  // namespace

ExerciseStep step_in(const Yaml& map, const Exercise& exercise, const Catalogue& catalogue) {
    Names keys{"id",      "task",   "require", "advise",   "ask",         "points",
               "weights", "word",   "words",   "verdict",  "property",    "wrong-yes-cancels",
               "of",      "method", "text",    "solution", "explanation", "rubric",
               "lines"};
    for (const Task& each : catalogue.tasks) append(keys, without(each.own_keys, keys));
    map.allow(keys);
    const Task task = task_in(map, catalogue.tasks);
    refuse_keys_of_other_tasks(map, task, catalogue.tasks);
    ExerciseStep step{.id = id_in(map, task, exercise), .task = task, .text = map.text_of("text"), .at = map.at()};
    if (const auto value = map.find("method")) step.method = value->choice<Method>();
    if (const auto value = map.find("points")) step.points = value->number(0, 10'000);
    step.require = properties_in(map, "require", step.task, catalogue.properties);
    step.advise = properties_in(map, "advise", step.task, catalogue.properties);
    if (const auto value = map.find("max-states")) {
        step.most_states = value->whole_number(1, limits::states);
        add_once(step.require, std::string("max-states"));
    }
    if (!step.most_states && contains(concatenated(step.require, step.advise), "max-states"))
        map.fail("needs-most-states"_message);
    if (const auto value = map.find("operation")) read_operation(*value, exercise, step);
    for (const Yaml& item : map.items_of("ask")) {
        if (step.task.answer != Task::Answer::grammar || exercise.given.is_automaton() || exercise.given.is_regular() ||
            exercise.has_secret_reference())
            item.fail("cannot-ask"_message);
        add_once(step.ask, item.choice<Ask>());
    }
    if (const auto value = map.find("weights")) read_weights(*value, step);
    if (const auto value = map.find("word")) read_word(*value, exercise, step);
    if (const auto value = map.find("words")) read_words(*value, exercise, step);
    if (const auto value = map.find("verdict")) {
        if (!step.task.may_ask_a_verdict) value->fail("takes-no-verdict"_message);
        step.asks_a_verdict = value->boolean();
    }
    read_question(map, step);
    if (const auto value = map.find("wrong-yes-cancels")) {
        if (step.task.questions.empty()) value->fail("no-yes-to-cancel"_message);
        step.wrong_yes_cancels = value->boolean();
    }
    if (const auto value = map.find("of")) step.of = source_in(*value, exercise, step.task);
    step.solution = map.text_of("solution");
    step.explanation = map.text_of("explanation");
    if (exercise.recipe && !step.solution.empty() && !task.stands_alone) map.fail("solution-for-all"_message);
    if (!exercise.recipe) require_what_the_task_needs(map, step, exercise);
    if (const auto value = map.find("rubric")) step.rubric = rubric_in(*value, step.points);
    if (const auto value = map.find("lines")) step.lines = value->whole_number(0, limits::lines_on_paper);
    read_own_keys(map, exercise, step);
    return step;
}

GivenAs automaton_for_steps(const Yaml& problem, const Catalogue& catalogue) {
    const auto is_regular = [&](const Yaml& step) {
        return step.is_map() && task_in(step, catalogue.tasks).is_regular();
    };
    return any_of(problem.items_of("steps"), is_regular) ? GivenAs::finite_automaton : GivenAs::automaton;
}

bool all_steps_stand_alone(const Yaml& problem, const Catalogue& catalogue) {
    const std::vector<Yaml> steps = problem.items_of("steps");
    return !steps.empty() && all_of(steps, [&](const Yaml& step) {
        return step.is_map() && task_in(step, catalogue.tasks).stands_alone;
    });
}

}  // namespace cfgrade
