#pragma once

#include "generator/tasks/solution.hpp"

namespace cfgrade {

struct Variant {
    Exercise exercise;
    std::uint64_t fingerprint = 0;  ///< equal for variants that are too alike
    std::size_t size = 0;           ///< the rules, moves or rows of the last step's solution
    std::size_t work = 0;  ///< those of all steps; from generator 2 on, with the rules that are written on the way

    // From generator 2 on.
    std::vector<std::size_t> work_by_step =
        {};  ///< without those in the student's own answer, which may be of any size
    std::vector<Share> shares = {};
    Names traits_met = {};  ///< that the grammar has when the algorithm which deals with them begins

    void measure(const Solution& solution);
};

/// Gives the step its word, its words or its rule, if it needs any. Returns whether they were found.
bool draw_words(ExerciseStep& step, const Exercise& exercise, const Recipe& recipe, Random& random);

}  // namespace cfgrade
