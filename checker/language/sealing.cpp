#include "checker/language/sealing.hpp"

#include "checker/language/membership.hpp"
#include "checker/language/parser.hpp"
#include "checker/language/probes.hpp"
#include "checker/language/regular_comparison.hpp"
#include "checker/language/regular_key.hpp"
#include "checker/language/slices.hpp"
#include "model/containers.hpp"
#include "model/regular/constructions.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

using Set = Diagrams::Set;

/// Numbers the nodes below `set` by the words alone, so that the order betrays nothing of the grammar.
int add_nodes(const Diagrams& diagrams, Set set, std::size_t letters, std::map<Set, int>& numbers,
              std::vector<std::vector<int>>& nodes) {
    if (set == Diagrams::nothing) return 0;
    if (const auto known = numbers.find(set); known != numbers.end()) return known->second;
    std::vector<int> node{diagrams.has_epsilon(set) ? 1 : 0};
    for (int letter = 0; letter < static_cast<int>(letters); ++letter)
        node.push_back(add_nodes(diagrams, diagrams.after(set, letter), letters, numbers, nodes));
    nodes.push_back(node);
    return numbers[set] = static_cast<int>(nodes.size());
}

void add_slices(const Language& language, const Exercise& exercise, SealedKey& key) {
    constexpr std::size_t usual_nodes = 1'500, most_nodes = 20'000;
    const Names alphabet = concatenated(exercise.terminals, {reversal_mark});
    Diagrams diagrams(static_cast<int>(alphabet.size()), std::size_t{64} << 20);
    diagrams.budget = Budget(budgets::key_slices);
    Slices slices(language, alphabet, diagrams);
    try {
        for (int length = 0; length <= std::max(30, exercise.effort.min_length); ++length) {
            std::map<Set, int> numbers;
            std::vector<std::vector<int>> nodes;
            add_nodes(diagrams, slices.up_to(length), exercise.terminals.size(), numbers, nodes);
            if (nodes.size() > (length > exercise.effort.min_length ? usual_nodes : most_nodes)) return;
            key.length = length;
            key.nodes = std::move(nodes);
        }
    } catch (const BudgetExhausted&) {
        // The last length that was finished stands.
    }
}

/// Random members, and those of their near misses that are not members. Words aimed at rules would betray the rules.
void add_probes(const Language& language, const Names& terminals, SealedKey& key) {
    const Parser parser(language);
    const ProbeMaker maker(parser.grammar());
    Random random(1);
    Budget budget(budgets::key_probes);
    try {
        for (int i = 0; i < 30; ++i) {
            Word word = parser.grammar().word(
                maker.random_word(parser.grammar().start(), key.length + 4 + i, random).value_or(Symbols{}));
            if (std::count(word.begin(), word.end(), reversal_mark) > language.marks.value_or(0)) continue;
            word = evaluate_reversals(word, reversal_mark);
            if (static_cast<int>(word.size()) <= key.length) continue;
            add_once(key.members, word);
            // Stored keys were made with the draws in this order.
            const Word inserted = random.percent(70) ? Word{random.pick(terminals)} : Word{};
            const std::size_t removed = random.below(2);
            const std::size_t place = random.below(word.size());
            const Word near = spliced(word, place, removed, inserted);
            if (!parser.accepts(near, budget)) add_once(key.others, near);
        }
    } catch (const BudgetExhausted&) {
        // Fewer probes will do.
    }
}

/// The slices of a regular language are its automaton, unrolled. They are needed only for answers that have no digest.
std::optional<SealedKey> regular_key_for(const Exercise& exercise, const Language& language) {
    const std::optional<FiniteAutomaton> finite = exercise.is_regular() ? automaton_for(language) : std::nullopt;
    const auto has_no_digest = [](const ExerciseStep& step) {
        const bool is_linear = any_of(Names{"right-linear", "left-linear", "strictly-regular"},
                                      [&](const std::string& form) { return contains(step.require, form); });
        return step.task.has_a_language() && !step.task.has_a_regular_answer() && !is_linear;
    };
    if (!finite || any_of(exercise.steps, has_no_digest) || !exercise.conventions.keep_epsilon) return std::nullopt;
    return regular_key(over(*finite, exercise.terminals));
}

}  // namespace

Exercise sealed(Exercise exercise) {
    for (Exercise& problem : exercise.problems) problem = sealed(std::move(problem));
    exercise.meanings.clear();
    for (ExerciseStep& step : exercise.steps) {
        step.solution = step.explanation = "";
        step.rubric.clear();
        // A few checks would tell them all, which only that level of feedback means to do.
        if (exercise.feedback == Feedback::repair) continue;
        for (Proposition& proposition : step.propositions) proposition = {proposition.text};
    }
    if (!exercise.has_secret_reference() || exercise.given.empty()) return exercise;
    const Language language = language_of(exercise);
    SealedKey key = regular_key_for(exercise, language).value_or(SealedKey{});
    if (!key.digest) {
        add_slices(language, exercise, key);
        add_probes(language, exercise.terminals, key);
    }
    for (const ExerciseStep& step : exercise.steps) {
        const std::vector<Word> longer =
            filtered(step.words, [&](const Word& word) { return std::ssize(word) > key.length; });
        if (longer.empty()) continue;
        const std::vector<bool> is_member = memberships(exercise, longer);
        for (std::size_t i = 0; i < longer.size(); ++i) add_once(is_member[i] ? key.members : key.others, longer[i]);
    }
    exercise.key = std::move(key);
    exercise.given = {};
    return exercise;
}

}  // namespace cfgrade
