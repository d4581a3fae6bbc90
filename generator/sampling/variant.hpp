#pragma once

#include "generator/tasks/solution.hpp"

namespace cfgrade {

struct Variant {
    Exercise exercise;
    std::uint64_t fingerprint = 0;  ///< equal for variants that are too alike
    std::size_t size = 0;           ///< the rules, moves or rows of the last step's solution
    std::size_t work = 0;           ///< those of all steps together

    void measure(const Solution& solution);
};

/// Gives the step its word or words, if it needs any. Returns whether they were found.
bool draw_words(ExerciseStep& step, const Exercise& exercise, const Recipe& recipe, Random& random);

}  // namespace cfgrade
