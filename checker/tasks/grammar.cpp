// A grammar for the exercise's language, with the properties that the step requires.
#include "checker/tasks/task_checker.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/grammar_reader.hpp"

namespace cfgrade {
namespace {

bool is_an_automaton(const Lines& lines, const ReadOptions& /*options*/) { return looks_like_automaton(lines); }

void grade_grammar(const Submission& submission, StepGrade& grade) {
    const ReadOptions options{.terminals = letters_of_rules(submission.exercise), .is_answer = true};
    grade_language(submission, {read_grammar, options, is_an_automaton, "automaton-for-grammar"_message}, grade);
}

}  // namespace

TaskChecker grammar_checker() { return {{.name = "grammar", .answer = Task::Answer::grammar}, grade_grammar}; }

}  // namespace cfgrade
