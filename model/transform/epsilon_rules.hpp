#pragma once

#include "model/limits.hpp"
#include "model/transform/transformation.hpp"

namespace cfgrade {

/// Gives each rule a version for every choice of nullable symbols to leave out, and drops the ε-rules.
/// If `keep_epsilon` and the start is nullable, a new start derives the old one or ε. Throws TooLarge.
Stage remove_epsilon_rules(const Grammar& grammar, bool keep_epsilon, std::size_t most_rules = limits::rules);

/// Adds a new start with copies of the old start's rules. It takes over the rule S → ε, which only an unused start has.
Stage add_fresh_start(const Grammar& grammar);

/// The rules that `conventions` forbid in an ε-free grammar.
std::vector<Rule> forbidden_epsilon_rules(const Grammar& grammar, const Conventions& conventions);

}  // namespace cfgrade
