#pragma once

#include "checker/language/compare.hpp"

namespace cfgrade {

/// Nothing unless it is given as a finite automaton, an expression, or a right- or left-linear grammar. For a sealed
/// key it has only the key's short words.
std::optional<FiniteAutomaton> automaton_for(const Language& language);

/// `proved`, `different` with a shortest witness, or `undecided` if the subsets are too many.
Verdict compare(const FiniteAutomaton& first, const FiniteAutomaton& second, double effort = 1);

/// Nothing unless one language is regular by its notation, or a key with a digest, and the other has an automaton.
/// Against a key, a wrong language for which it has no word is `undecided`.
std::optional<Verdict> compare_if_regular(const Language& first, const Language& second, const CompareOptions& options);

}  // namespace cfgrade
