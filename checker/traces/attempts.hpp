#pragma once

#include <functional>

#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// The parts of a doubt that name the kind of attempt.
struct AttemptWording {
    Message guess;
    Message settlement;
};

/// Checks the last of `count` attempts, which is the answer. If that is wrong and one of the few before it is right,
/// the result has a doubt. `check` says which lines its attempt stands on.
TraceCheck check_last_attempt(std::size_t count, const AttemptWording& wording,
                              const std::function<TraceCheck(std::size_t)>& check);

}  // namespace cfgrade
