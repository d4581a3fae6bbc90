#pragma once

#include <functional>
#include "generator/tasks/solution.hpp"
#include "model/exercise.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// Whether an exercise grades soundly.
struct Audit {
    std::size_t solutions = 0;
    std::size_t proved_solutions = 0;  ///< in every step
    std::vector<Message> rejected;     ///< right answers that lost points
    std::vector<Message> unsolved;     ///< why steps could not be tested
    std::size_t caught = 0;
    std::size_t harmless = 0;           ///< slips that were proved to leave the answer right
    std::vector<Message> false_passes;  ///< slips that were shown to be wrong and pass all the same
    std::vector<Message> undecided;     ///< slips that are neither shown wrong nor proved harmless
    std::size_t left_out = 0;           ///< of a long trace's slips
    std::size_t longest_witness = 0;

    [[nodiscard]] bool is_sound() const { return rejected.empty() && false_passes.empty(); }
};

/// Calls `work(0)` … `work(count − 1)`, in any order and perhaps at the same time.
using ForEach = std::function<void(std::size_t count, const std::function<void(std::size_t)>& work)>;

/// Solves the exercise in several ways, and makes every single slip in each different solution. Adds to `audit`.
void audit_exercise(const Exercise& exercise, const std::string& seed, const ForEach& for_each, Audit& audit);

/// What a slip in the text of a step's answer may mistype, besides terminals.
Names names_in_an_answer(const Exercise& exercise, const ExerciseStep& step, const StepSolution& solution);

}  // namespace cfgrade
