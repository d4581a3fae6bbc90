#pragma once

#include <functional>

#include "checker/feedback/numbered_automaton.hpp"
#include "model/budget.hpp"

/// Moves that a repair may try. All that takes a budget throws BudgetExhausted.
namespace cfgrade {

/// Returns true to end the search.
using MoveVisitor = std::function<bool(const NumberedMove&)>;

/// The moves that differ in one symbol or one state. `letters` are those that may be read.
std::vector<NumberedMove> near_copies(const NumberedMove& move, const NumberedAutomaton& automaton,
                                      const Symbols& letters);

/// Offers moves that may make the automaton accept `missing`, those that push least first. With `like`, only those that
/// differ from it in what they push, or in what they read. Returns whether `visit` ended the search.
bool offer_missing_moves(const NumberedAutomaton& automaton, const Symbols& missing, const NumberedMove* like,
                         Budget& budget, const MoveVisitor& visit);

}  // namespace cfgrade
