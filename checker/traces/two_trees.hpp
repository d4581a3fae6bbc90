#pragma once

#include "checker/traces/derivation_order.hpp"
#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// Checks that the answer shows two trees of one word: the trees themselves, or their derivations in `order`. The word
/// is the step's, if it has one. Throws InputError.
TraceCheck check_two_trees(const TraceTask& task, Order order);

}  // namespace cfgrade
