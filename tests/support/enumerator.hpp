#pragma once

#include <set>

#include "model/automaton.hpp"

/// Slow, obvious definitions that share no code with the checker.
namespace cfgrade {

std::set<Word> enumerate(const Grammar& grammar, std::size_t length);

/// The words of the runs whose stack stays within `height`.
std::set<Word> simulate(const Automaton& automaton, std::size_t length, std::size_t height);

/// ρ, as defined: ρ(u®v) = u·ρ(vᴿ).
Word plain_rho(const Word& marked);

}  // namespace cfgrade
