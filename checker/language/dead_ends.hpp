#pragma once

#include "checker/language/language.hpp"
#include "model/budget.hpp"

namespace cfgrade {

/// How far a word gets in a language that does not have it.
struct DeadEnd {
    std::size_t read = 0;  ///< the longest beginning of it that some word of the language has
    Names next;            ///< the terminals that could follow there
    bool may_end = false;
    std::optional<int> length = {};  ///< with marks: only the words up to this length were looked at
};

/// Throws BudgetExhausted.
DeadEnd dead_end_of(const Language& language, const Word& word, Budget& budget);

}  // namespace cfgrade
