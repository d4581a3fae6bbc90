#pragma once

#include "model/regular/finite_automaton.hpp"

namespace cfgrade {

struct RegularDifference {
    bool is_decided = true;
    std::optional<Word> word = {};  ///< a shortest one that only one of the two accepts
    bool is_in_first = false;
    int length = 0;  ///< if undecided, they agree on all words up to it

    [[nodiscard]] bool is_none() const { return is_decided && !word; }
};

/// `effort` multiplies the budget.
RegularDifference difference_between(const FiniteAutomaton& first, const FiniteAutomaton& second, double effort = 1);

/// A shortest word that is accepted from only one of two states.
std::optional<Word> word_between(const FiniteAutomaton& automaton, int first, int second);

}  // namespace cfgrade
