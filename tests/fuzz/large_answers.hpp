#pragma once

#include <cstdint>
#include <string>

namespace cfgrade {

struct LargeCase {
    std::string exercise;
    std::string answer;
};

/// Blows a number up into an exercise and an answer near the limits, of shapes on which loops may nest.
LargeCase large_case(std::uint64_t number);

}  // namespace cfgrade
