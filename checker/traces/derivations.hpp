#pragma once

#include "checker/language/parse_tree.hpp"
#include "checker/traces/derivation_order.hpp"
#include "checker/traces/derivation_reader.hpp"

namespace cfgrade {

/// Follows the steps as far as they are right, and records the first wrong one in `check`.
Derivation follow_derivation(const Grammar& grammar, const TypedDerivation& typed, Order order, TraceCheck& check);

/// Sentential forms with arrows between, or rule numbers, that derive the task's word. Throws InputError.
TraceCheck check_derivation(const TraceTask& task, Order order);

}  // namespace cfgrade
