#pragma once

#include "checker/language/shift_reduce.hpp"

namespace cfgrade {

/// The stack, the input and the operation of each row, as a student would type them.
std::vector<Names> trace_rows(const Grammar& grammar, const Trace& trace);

}  // namespace cfgrade
