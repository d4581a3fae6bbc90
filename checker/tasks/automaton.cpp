// A pushdown automaton for the exercise's language, with the properties that the step requires.
#include "checker/forms/properties.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/keywords.hpp"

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

void require_one_way_of_accepting(const Exercise& /*exercise*/, const ExerciseStep& step) {
    const Names ways = filtered(step.require, [](auto& name) { return from_keyword<Acceptance>(name).has_value(); });
    if (ways.size() > 1)
        throw SetupError("no automaton is both '" + ways[0] + "' and '" + ways[1] +
                         "'. To ask for a final state and an empty stack together, require only 'both'");
}

}  // namespace

TaskChecker automaton_checker() {
    return {{.name = "automaton", .answer = Task::Answer::automaton}, grade_automaton, require_one_way_of_accepting};
}

}  // namespace cfgrade
