#pragma once

#include "checker/feedback/omissions.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

/// A classic mistake, with an automaton for the language that it leads to.
struct MistakenResult {
    Mistake mistake;
    FiniteAutomaton automaton;
};

/// Those that can be made in a step on these automata. One may happen to give the right language. Throws TooLarge.
std::vector<MistakenResult> classic_mistakes_in(LanguageOperation operation, const FiniteAutomaton& first,
                                                const FiniteAutomaton* second);

/// The same for a step of an exercise. There are none unless it shows a finite automaton.
std::vector<MistakenResult> classic_mistakes_in(const Exercise& exercise, const ExerciseStep& step);

FiniteAutomaton with_epsilon_moves_ignored(FiniteAutomaton automaton);

}  // namespace cfgrade
