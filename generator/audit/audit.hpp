#pragma once

#include "model/exercise.hpp"
#include "model/parallel.hpp"

namespace cfgrade {

/// Whether an exercise grades soundly.
struct Audit {
    std::size_t solutions = 0;
    std::size_t proved_solutions = 0;  ///< in every step
    Names rejected;                    ///< right answers that lost points
    std::size_t caught = 0;
    std::size_t harmless = 0;  ///< slips that were proved to leave the answer right
    Names survivors;           ///< slips that pass without a proof, or leave the verdict undecided
    std::size_t longest_witness = 0;

    [[nodiscard]] bool is_sound() const { return rejected.empty() && survivors.empty(); }
};

/// Solves the exercise in several ways, and makes every single slip in each different solution. Adds to `audit`.
void audit_exercise(const Exercise& exercise, const std::string& seed, unsigned jobs, const Progress& progress,
                    Audit& audit);

}  // namespace cfgrade
