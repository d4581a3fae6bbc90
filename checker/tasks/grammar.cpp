// A grammar for the exercise's language, with the properties that the step requires.
#include "checker/language/words.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/grammar_reader.hpp"

namespace cfgrade {
namespace {

/// A rule of two nonterminals is in none of the other forms, and without one there are only words of one letter.
void require_forms_that_fit(const Exercise& exercise, const ExerciseStep& step) {
    const Names others{"gnf", "weak-gnf", "right-linear"};
    const std::string* other =
        first_where(others, [&](const std::string& name) { return contains(step.require, name); });
    if (other == nullptr || !contains(step.require, "cnf")) return;
    const Language language = language_of(exercise);
    const auto is_long = [](const Word& word) { return word.size() > 1; };
    if (!has_finite_language(language.grammar) || any_of(short_words(language, 300, 30).words, is_long))
        throw InputError("forms-clash"_message.with("first", part_named("cnf")).with("second", part_named(*other)));
}

}  // namespace

TaskChecker grammar_checker() {
    return {.task = {.name = "grammar", .answer = Task::Answer::grammar, .symbols = {" → ", " | ", "ε"}},
            .require_a_solution = require_forms_that_fit};
}

}  // namespace cfgrade
