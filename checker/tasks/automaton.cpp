// A pushdown automaton for the exercise's language, with the properties that the step requires.
#include "checker/forms/properties.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/grammar_reader.hpp"

namespace cfgrade {
namespace {

bool is_a_grammar(const Lines& lines, const ReadOptions& options) {
    return !looks_like_automaton(lines) && read_grammar(lines, options).grammar.has_value();
}

void grade_automaton(const Submission& submission, StepGrade& grade) {
    const ReadOptions options{.terminals = submission.exercise.terminals,
                              .is_answer = true,
                              .acceptance = required_acceptance(submission.step.require)};
    grade_language(submission, {read_automaton, options, is_a_grammar, "grammar-for-automaton"_message}, grade);
}

}  // namespace

TaskChecker automaton_checker() { return {{.name = "automaton", .answer = Task::Answer::automaton}, grade_automaton}; }

}  // namespace cfgrade
