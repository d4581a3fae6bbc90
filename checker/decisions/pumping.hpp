#pragma once

#include <optional>

#include "model/grammar.hpp"

namespace cfgrade {

/// A ⇒ … ⇒ uAv by some of `rules`, where A, u and v are useful in the grammar and uv derives more than ε. The language
/// is infinite exactly if the grammar's own rules give one.
std::optional<std::vector<Form>> pumping_derivation(const Grammar& grammar, const std::vector<Rule>& rules);

}  // namespace cfgrade
