#include "generator/documents/step_warnings.hpp"

#include <map>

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

void add_for_a_step(const Exercise& problem, const ExerciseStep& step, const std::string& place, Names& warnings) {
    const Grammar& grammar = problem.given.grammar();
    const auto warn = [&](const std::string& text) { warnings.push_back("step " + step.id + place + " " + text); };
    if (checker_for(step.task).form == "cnf" && step.of.empty() && !has(problem, "cnf"))
        warn("needs Chomsky normal form, which the grammar is not in. Put a step that requires 'cnf' before it");
    if (contains(step.ask, Ask::ordering) && has(problem, "no-left-recursion"))
        warn("asks for an ordering, but the grammar has no left recursion, so any list of its nonterminals is right");
    if (contains(step.require, "right-linear") && step.solution.empty() && !has(problem, "right-linear") &&
        !problem.marks && seems_not_regular(grammar))
        warn("requires 'right-linear', but the language does not seem to be regular. Then no answer is right");
    const bool is_a_transformation = step.task.name == "grammar" && problem.shown<Grammar>() != nullptr;
    // Ambiguity is only searched for, which takes long and proves nothing.
    if (is_a_transformation && !step.require.empty() && step.ask.empty() && !contains(step.require, "unambiguous") &&
        all_of(step.require, [&](const std::string& property) { return has(problem, property); }))
        warn("requires only what the grammar has already, so a copy of it earns all the points");
}

/// `place` tells which of several grammars is meant.
void add_for_the_steps(const Exercise& problem, const std::string& place, Names& warnings) {
    for (const ExerciseStep& step : problem.steps) add_for_a_step(problem, step, place, warnings);
}

void add_for_meanings(const Exercise& problem, Names& warnings) {
    const Names names =
        problem.given.is_grammar() ? problem.given.grammar().nonterminals : states_of(problem.given.automaton());
    for (const auto& meaning : problem.meanings) {
        const auto has_it = [&](const ExerciseStep& step) { return has_part(step.solution, meaning.first); };
        if (!contains(names, meaning.first) && !any_of(problem.steps, has_it))
            warnings.push_back("there is a meaning for " + meaning.first + ", but no such nonterminal or state");
    }
}

}  // namespace

Names warnings_on_steps(const Exercise& exercise) {
    Names warnings;
    for (const Exercise& problem : exercise.parts()) {
        if (problem.given.is_grammar() || problem.given.is_automaton()) add_for_meanings(problem, warnings);
        if (problem.given.is_grammar()) add_for_the_steps(problem, "", warnings);
        if (!problem.recipe) continue;
        Exercise variant = problem;
        for (const OwnGiven& own : problem.recipe->own) {
            variant.given = own.value;
            variant.marks = own.marks;
            if (own.value.is_grammar())
                add_for_the_steps(variant, " (line " + std::to_string(own.at.line) + ")", warnings);
        }
    }
    return warnings;
}

}  // namespace cfgrade
