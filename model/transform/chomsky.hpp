#pragma once

#include "model/transform/transformation.hpp"

namespace cfgrade {

/// In each rule of two symbols or more, replaces the terminals from place `first_place` on by new nonterminals.
Stage wrap_terminals(const Grammar& grammar, std::size_t first_place);

/// Cuts each rule of three symbols or more into rules of two. Equal tails share a nonterminal.
Stage split_rules(const Grammar& grammar);

}  // namespace cfgrade
