#pragma once

#include "checker/language/language.hpp"
#include "generator/drawing/traits.hpp"
#include "generator/solving/route.hpp"

/// What makes a draft unfit for a sheet, whatever its spec asks.
namespace cfgrade {

/// Every terminal matters, no nonterminal has a heap of rules, and no two have the same.
bool looks_written_by_hand(const Anatomy& anatomy, const Names& terminals, std::size_t most_alternatives);

bool every_move_matters(const Automaton& automaton, const Language& language);

/// Whether a grammar on the way is far larger than the result may be.
bool has_exploded(const Route* route, std::size_t most_rules);

}  // namespace cfgrade
