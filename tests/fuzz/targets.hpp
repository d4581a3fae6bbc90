#pragma once

#include <string_view>

namespace cfgrade {

/// A target's name is one character, and the first of an input.
constexpr std::string_view fuzz_targets = "012345678woszS";

/// Throws InputError if the rest is refused, which is a fine result. Any other exception is a fault.
void run_fuzz_target(char name, std::string_view bytes);

}  // namespace cfgrade
