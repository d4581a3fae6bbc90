#pragma once

#include <cstdint>
#include <vector>

#include "model/indexed_grammar.hpp"

/// Languages such as "more a than b", and what is trusted about them.
namespace cfgrade {

/// The words whose letters' weights, added to `offset`, give a sum of a sign that passes.
struct CountingLanguage {
    static constexpr int heaviest = 3;  ///< bounds the weights and the offset

    std::vector<int> weights;  ///< by letter
    int offset = 0;
    bool below = false;
    bool zero = false;
    bool above = false;

    [[nodiscard]] bool passes(std::int64_t sum) const { return sum < 0 ? below : sum == 0 ? zero : above; }
};

/// What the words of a symbol can weigh.
struct WeightRange {
    static constexpr std::int64_t unbounded = std::int64_t{1} << 40;

    std::int64_t least = 0;
    std::int64_t most = 0;
    bool never_balances = false;  ///< no word's weight makes 0 with the offset
};

/// That of a right side, without `never_balances`.
WeightRange range_of(const Symbols& body, const std::vector<WeightRange>& ranges);
/// Whether the ranges show that no word of a right side makes 0 with the offset.
bool never_balances(const Symbols& body, const std::vector<WeightRange>& ranges, int offset);

/// Whether the ranges, one for each symbol, show that all words of the grammar are in the language.
[[nodiscard]] bool proves_within(const std::vector<WeightRange>& ranges, const IndexedGrammar& grammar,
                                 const CountingLanguage& language);

/// People write two kinds of grammar for equally many a and b, and a proof is easier from the like kind.
enum class CountingStyle {
    debts,     ///< as in B → b | aBB, where B makes up for one a
    balanced,  ///< as in S → aSbS, with balanced stretches between the letters that match
};

/// A grammar for the whole language, which follows the sum from the left. `letters` are in the order of the weights.
Grammar counting_grammar(const CountingLanguage& language, const Names& letters, CountingStyle style);

}  // namespace cfgrade
