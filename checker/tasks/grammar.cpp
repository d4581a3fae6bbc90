// A grammar for the exercise's language, with the properties that the step requires.
#include "checker/language/words.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/grammar_reader.hpp"

namespace cfgrade {
namespace {

bool is_an_automaton(const Lines& lines, const ReadOptions& /*options*/) { return looks_like_automaton(lines); }

void grade_grammar(const Submission& submission, StepGrade& grade) {
    const ReadOptions options{.terminals = letters_of_rules(submission.exercise), .is_answer = true};
    grade_language(submission, {read_grammar, options, is_an_automaton, "automaton-for-grammar"_message}, grade);
}

/// A rule of two nonterminals is in none of the other forms, and without one there are only words of one letter.
void require_forms_that_fit(const Exercise& exercise, const ExerciseStep& step) {
    const Names others{"gnf", "weak-gnf", "right-linear"};
    const std::string* other =
        first_where(others, [&](const std::string& name) { return contains(step.require, name); });
    if (other == nullptr || !contains(step.require, "cnf")) return;
    const Language language = language_of(exercise);
    const auto is_long = [](const Word& word) { return word.size() > 1; };
    if (!has_finite_language(language.grammar) || any_of(short_words(language, 300, 30).words, is_long))
        throw SetupError("no grammar for this language is both 'cnf' and '" + *other + "'");
}

}  // namespace

TaskChecker grammar_checker() {
    return {{.name = "grammar", .answer = Task::Answer::grammar}, grade_grammar, require_forms_that_fit};
}

}  // namespace cfgrade
