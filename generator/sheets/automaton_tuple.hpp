#pragma once

#include "generator/sheets/writer.hpp"

namespace cfgrade {

/// An automaton as a course gives it: the tuple, how it accepts, δ with sets as its values, and the state diagram.
std::string automaton_in_full(const Writer& out, const Automaton& automaton, const Names& terminals);

/// The moves, with those of one left side in one line.
std::string transition_function(const Writer& out, const std::vector<Move>& moves);

}  // namespace cfgrade
