#include "generator/documents/step_warnings.hpp"

#include <map>

#include "checker/forms/finite_properties.hpp"
#include "checker/forms/properties.hpp"
#include "checker/language/words.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// How many classes the prefixes of up to `length` terminals fall into, by the suffixes of up to that many.
std::size_t residuals_of(const std::vector<Word>& words, std::size_t length) {
    std::map<Word, std::set<Word>> suffixes;
    for (const Word& word : words) {
        for (std::size_t cut = word.size() - std::min(length, word.size()); cut <= std::min(length, word.size()); ++cut)
            suffixes[subrange(word, 0, cut)].insert(subrange(word, cut));
    }
    std::set<std::set<Word>> classes;
    for (const auto& [prefix, own] : suffixes) classes.insert(own);
    return classes.size();
}

/// Regularity is undecidable. But by Myhill and Nerode, a regular language's classes stop growing.
bool seems_not_regular(const Grammar& grammar) {
    if (has_finite_language(grammar) || terminals_of(grammar).size() < 2) return false;
    const ShortWords known = short_words({grammar}, 3'000, 32);
    const auto half = static_cast<std::size_t>(std::max(known.length, 0) / 2);
    if (half < 4) return false;
    return residuals_of(known.words, half) > residuals_of(known.words, half - std::max<std::size_t>(1, half / 4));
}

bool has(const Exercise& problem, const std::string& property) {
    return check_property(property, problem.given.grammar(), problem.conventions).holds();
}

void add_for_a_step(const Exercise& problem, const ExerciseStep& step, int line, std::vector<Message>& warnings) {
    const Grammar& grammar = problem.given.grammar();
    const Message place =
        (line == 0 ? "the-step"_message : "the-step-on-line"_message).with("id", step.id).with("line", line);
    const auto warn = [&](const Message& text) { warnings.push_back(text.with("step", place)); };
    if (checker_for(step.task).form == "cnf" && step.of.empty() && !has(problem, "cnf"))
        warn("needs-cnf"_message.with("property", part_named("cnf")));
    if (contains(step.ask, Ask::ordering) && has(problem, "no-left-recursion")) warn("ordering-is-idle"_message);
    if (contains(step.require, "right-linear") && step.solution.empty() && !has(problem, "right-linear") &&
        !problem.marks && seems_not_regular(grammar))
        warn("seems-not-regular"_message.with("property", part_named("right-linear")));
    const bool is_a_transformation = step.task.name == "grammar" && problem.shown<Grammar>() != nullptr;
    // Ambiguity is only searched for, which takes long and proves nothing.
    if (is_a_transformation && !step.require.empty() && step.ask.empty() && !contains(step.require, "unambiguous") &&
        all_of(step.require, [&](const std::string& property) { return has(problem, property); }))
        warn("requires-nothing-new"_message);
}

/// `line` tells which of several grammars is meant, and is 0 for the only one.
void add_for_the_steps(const Exercise& problem, int line, std::vector<Message>& warnings) {
    for (const ExerciseStep& step : problem.steps) add_for_a_step(problem, step, line, warnings);
}

void add_for_a_regular_given(const Exercise& problem, std::vector<Message>& warnings) {
    for (const ExerciseStep& step : problem.steps) {
        const bool is_of_its_kind =
            step.task.answer == (problem.given.is_regex() ? Task::Answer::regex : Task::Answer::finite_automaton);
        const auto holds = [&](const std::string& name) {
            return check_finite_property(name, problem.given.finite_automaton(), step.most_states).holds();
        };
        if (is_of_its_kind && step.operation == LanguageOperation::none && all_of(step.require, holds))
            warnings.push_back("copy-is-right"_message.with("id", step.id));
    }
}

void add_for_meanings(const Exercise& problem, std::vector<Message>& warnings) {
    const Names names =
        problem.given.is_grammar() ? problem.given.grammar().nonterminals : states_of(problem.given.automaton());
    for (const auto& meaning : problem.meanings) {
        const auto has_it = [&](const ExerciseStep& step) { return has_part(step.solution, meaning.first); };
        if (!contains(names, meaning.first) && !any_of(problem.steps, has_it))
            warnings.push_back("meaning-of-nothing"_message.with("name", meaning.first));
    }
}

}  // namespace

std::vector<Message> warnings_on_steps(const Exercise& exercise) {
    std::vector<Message> warnings;
    for (const Exercise& problem : exercise.parts()) {
        if (problem.given.is_grammar() || problem.given.is_automaton()) add_for_meanings(problem, warnings);
        if (problem.given.is_grammar()) add_for_the_steps(problem, 0, warnings);
        if (problem.given.is_regular() && !problem.has_secret_reference()) add_for_a_regular_given(problem, warnings);
        if (!problem.recipe) continue;
        Exercise variant = problem;
        for (const OwnGiven& own : problem.recipe->own) {
            variant.given = own.value;
            variant.marks = own.marks;
            if (own.value.is_grammar()) add_for_the_steps(variant, own.at.line, warnings);
        }
    }
    return warnings;
}

}  // namespace cfgrade
