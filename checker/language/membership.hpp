#pragma once

#include "model/exercise.hpp"

namespace cfgrade {

/// For each word, whether it is in the exercise's language. Throws BudgetExhausted, and InputError if a sealed key
/// does not reach that far.
std::vector<bool> memberships(const Exercise& exercise, const std::vector<Word>& words);

}  // namespace cfgrade
