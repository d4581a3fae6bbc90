#pragma once

#include <string>
#include <string_view>

namespace cfgrade {

struct LargeCase {
    std::string exercise;
    std::string answer;
};

/// Blows a few bytes up into an exercise and an answer near the limits, of shapes on which loops may nest.
LargeCase large_case(std::string_view seed);
/// Three shapes at their greatest, which few seeds draw together.
LargeCase long_words_over_a_chain();

}  // namespace cfgrade
