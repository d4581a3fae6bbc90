#pragma once

#include "generator/sheets/writer.hpp"

/// Why a grammar or an automaton has a property that cannot be read off its rules or moves.
namespace cfgrade {

std::string why_ll1(const Writer& out, const Grammar& grammar);
/// Empty unless it is proved.
std::string why_unambiguous(const Writer& out, const Grammar& grammar);
std::string why_deterministic(const Writer& out, const Automaton& automaton);

}  // namespace cfgrade
