#pragma once

#include "model/grammar.hpp"

namespace cfgrade {

/// Whether the useful rules pass a test that only unambiguous grammars pass: LR(1) from either end, or that the ends
/// and the length of a word tell its rule. The tests have a budget.
bool is_provably_unambiguous(const Grammar& grammar);

}  // namespace cfgrade
