#pragma once

#include "checker/forms/evidence.hpp"
#include "model/automaton.hpp"

/// The properties about having one way only.
namespace cfgrade {

Evidence check_left_factored(const Grammar& grammar, const Conventions& conventions);
/// Of the useful rules: a rule that no word uses never has to be chosen.
Evidence check_ll1(const Grammar& grammar, const Conventions& conventions);
/// Certain where a test proves it, and otherwise a bounded search.
Evidence check_unambiguous(const Grammar& grammar, const Conventions& conventions);
/// Whether some configuration allows both moves.
bool are_rivals(const Move& one, const Move& other);
Evidence check_deterministic(const Automaton& automaton);

}  // namespace cfgrade
