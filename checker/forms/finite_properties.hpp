#pragma once

#include "checker/forms/evidence.hpp"
#include "model/regular/finite_automaton.hpp"

namespace cfgrade {

Names finite_property_names();

/// `minimal` implies `deterministic`, and leaves it open whether there is a sink. Only `max-states` needs
/// `most_states`.
Evidence check_finite_property(const std::string& name, const FiniteAutomaton& automaton,
                               std::optional<int> most_states = {});

}  // namespace cfgrade
