#pragma once

#include <functional>

#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// Checks the last of `count` attempts, which is the answer. If that is wrong and one of the few before it is right,
/// the result has a doubt. `check` says which lines its attempt stands on; `noun` is what an attempt is called.
TraceCheck check_last_attempt(std::size_t count, const std::string& noun,
                              const std::function<TraceCheck(std::size_t)>& check);

}  // namespace cfgrade
