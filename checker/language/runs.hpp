#pragma once

#include <optional>
#include <vector>

#include "model/automaton.hpp"
#include "model/budget.hpp"

namespace cfgrade {

struct Run {
    std::vector<Configuration> configurations;
    std::vector<int> moves;  ///< `moves[i]` leads from `configurations[i]` to `configurations[i + 1]`
};

/// An accepting run, found by parsing, so that it ends also where the automaton can push for ever.
/// Throws BudgetExhausted and TooLarge.
std::optional<Run> accepting_run(const Automaton& automaton, const Word& word, Budget& budget);

/// Among a few thousand configurations, a run that reads as much of `word` as any does.
Run furthest_run(const Automaton& automaton, const Word& word);

}  // namespace cfgrade
