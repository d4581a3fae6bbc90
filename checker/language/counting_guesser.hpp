#pragma once

#include <optional>

#include "checker/language/counting.hpp"
#include "model/budget.hpp"

namespace cfgrade {

/// A counting language with the grammar's short non-empty words, of the smallest weights. Throws BudgetExhausted.
std::optional<CountingLanguage> guess_counting_language(const IndexedGrammar& grammar, Budget& budget);

/// The narrowest ranges that the rules keep, for a grammar without useless symbols. Throws BudgetExhausted.
std::vector<WeightRange> weight_ranges(const IndexedGrammar& grammar, const CountingLanguage& language, Budget& budget);

}  // namespace cfgrade
