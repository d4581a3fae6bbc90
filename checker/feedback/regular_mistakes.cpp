#include "checker/feedback/regular_mistakes.hpp"

#include "model/regular/constructions.hpp"
#include "model/regular/minimisation.hpp"
#include "model/regular/operations.hpp"
#include "model/regular/subsets.hpp"

namespace cfgrade {
namespace {

MistakenResult mistaken(const char* name, FiniteAutomaton automaton) {
    return {{name, Message::of_family("mistake", name)}, std::move(automaton)};
}

FiniteAutomaton with_finals(FiniteAutomaton automaton, const StateSet& finals) {
    for (int state = 0; state < automaton.size(); ++state) automaton.states[state].is_final = contains(finals, state);
    return automaton;
}

std::vector<MistakenResult> mistakes_in_converting(const FiniteAutomaton& given) {
    std::vector<MistakenResult> found;
    if (has_epsilon_moves(given)) {
        found.push_back(mistaken("closure-forgotten", with_epsilon_moves_ignored(given)));
        found.push_back(mistaken("closure-finals", with_finals(without_epsilon_moves(given), given.finals())));
    }
    if (is_deterministic(given)) {
        const std::vector<Partition> rounds = refinements(given);
        if (rounds.size() > 2)
            found.push_back(mistaken("refinement-stopped", quotient(given, rounds[rounds.size() - 2])));
        return found;
    }
    const SubsetAutomaton made = subset_automaton(given, limits::states);
    const auto has_only_finals = [&](int state) {
        return !made.subsets[state].empty() &&
               all_of(made.subsets[state], [&](int member) { return given.is_final(member); });
    };
    found.push_back(
        mistaken("subset-finals", with_finals(made.automaton, filtered(made.automaton.all_states(), has_only_finals))));
    return found;
}

std::vector<MistakenResult> mistakes_in_a_star(const FiniteAutomaton& given) {
    FiniteAutomaton looped = given;
    for (const int start : given.starts) {
        for (const int state : given.finals()) looped.moves.push_back({state, no_letter, start});
    }
    return {mistaken("star-without-epsilon", looped),
            mistaken("star-without-new-start", with_finals(looped, concatenated(given.finals(), given.starts)))};
}

}  // namespace

FiniteAutomaton with_epsilon_moves_ignored(FiniteAutomaton automaton) {
    std::erase_if(automaton.moves, [](const Transition& move) { return move.letter == no_letter; });
    return automaton;
}

std::vector<MistakenResult> classic_mistakes_in(LanguageOperation operation, const FiniteAutomaton& first,
                                                const FiniteAutomaton* second) {
    switch (operation) {
        case LanguageOperation::none: return mistakes_in_converting(first);
        case LanguageOperation::complement:
            if (is_deterministic(first)) return {mistaken("complement-without-sink", with_finals_swapped(first))};
            return {mistaken("complement-of-nondeterministic", with_finals_swapped(first)),
                    mistaken("complement-without-sink", with_finals_swapped(trimmed(completed(first))))};
        case LanguageOperation::reversal: {
            FiniteAutomaton turned = first;
            for (Transition& move : turned.moves) std::swap(move.from, move.to);
            return {mistaken("reversal-keeps-ends", turned)};
        }
        case LanguageOperation::star: return mistakes_in_a_star(first);
        case LanguageOperation::intersection:
            return {mistaken("product-finals", result_of(LanguageOperation::set_union, first, second))};
        case LanguageOperation::set_union:
            return {mistaken("product-finals", result_of(LanguageOperation::intersection, first, second)),
                    mistaken("product-without-sinks", product(first, *second, PairIsFinal::if_either))};
        case LanguageOperation::difference:
            return {mistaken("product-finals", result_of(LanguageOperation::intersection, first, second)),
                    mistaken("product-without-sinks", product(first, *second, PairIsFinal::if_only_the_first))};
        default: {
            const FiniteAutomaton joined = concatenation(first, *second);
            return {mistaken("concatenation-keeps-finals",
                             with_finals(joined, concatenated(joined.finals(), first.finals())))};
        }
    }
}

std::vector<MistakenResult> classic_mistakes_in(const Exercise& exercise, const ExerciseStep& step) {
    const auto* given = exercise.shown<FiniteAutomaton>();
    if (given == nullptr || step.task.answer != Task::Answer::finite_automaton) return {};
    const FiniteAutomaton second =
        needs_two(step.operation) ? operand_of(exercise.second, exercise) : FiniteAutomaton{};
    return classic_mistakes_in(step.operation, over(*given, exercise.terminals), &second);
}

}  // namespace cfgrade
