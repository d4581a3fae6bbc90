#pragma once

#include <optional>
#include <set>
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

/// The moves that some accepting run takes, by their numbers. Throws TooLarge.
std::set<int> useful_moves(const Automaton& automaton);

struct FurthestRun {
    Run run;
    std::vector<Word> readable;  ///< what the runs that get as far could read next
    bool may_end = false;        ///< one of them would accept if the word ended there
};

/// Among a few thousand configurations, a run that reads as much of `word` as any does. Throws TooLarge.
FurthestRun furthest_run(const Automaton& automaton, const Word& word);

}  // namespace cfgrade
