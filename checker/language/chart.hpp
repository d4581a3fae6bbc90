#pragma once

#include <cstdint>
#include <vector>

#include "checker/language/binary_grammar.hpp"
#include "model/budget.hpp"

namespace cfgrade {

/// A grammar prepared for charts.
struct ChartGrammar {
    explicit ChartGrammar(const IndexedGrammar& original);

    struct Continuation {
        int head;
        int right;  ///< −1 for a unit rule
    };

    BinaryGrammar binary;
    std::vector<std::vector<Continuation>> after;  ///< by a rule's first symbol
};

/// Which symbols derive which parts of a word.
class Chart {
public:
    /// Throws BudgetExhausted. A letter −1 is derived by nothing.
    Chart(const ChartGrammar& grammar, const Symbols& word, Budget& budget);

    /// Whether `symbol` derives the letters from `from` up to, but without, `to`.
    [[nodiscard]] bool derives(int symbol, int from, int to) const;
    /// Every `to` up to `last` for which it does, in increasing order.
    [[nodiscard]] std::vector<int> ends(int symbol, int from, int last) const;

private:
    using Bits = std::uint64_t;
    /// Where the ends of `symbol` from `from` are in the pool, as if they began at 0; null if there are none.
    [[nodiscard]] const Bits* row(int symbol, int from) const;
    void add(int symbol, int from, std::size_t block, Bits bits);

    struct News {
        int symbol;
        std::size_t block;
        Bits bits;
    };

    const ChartGrammar& grammar_;
    std::size_t symbols_;
    std::size_t blocks_;
    std::vector<std::uint32_t> rows_;
    std::vector<Bits> pool_;
    std::vector<News> news_;
};

}  // namespace cfgrade
