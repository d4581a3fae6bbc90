// A bottom-up chart parser. For each start, from the last to the first, it keeps the ends of each symbol as a bit
// set. When B is found to reach k, a rule A → BC gives A all the ends of C from k at once, and those are complete
// because k is later. Unlike CYK it visits only what exists, and unlike Earley it handles 64 items in a step.
#include "checker/language/chart.hpp"

#include <bit>

namespace cfgrade {

ChartGrammar::ChartGrammar(const IndexedGrammar& original) : binary(original), after(binary.grammar.size()) {
    for (const auto& rule : binary.grammar.rules)
        after[rule.body[0]].push_back({rule.head, rule.body.size() > 1 ? rule.body[1] : -1});
}

Chart::Chart(const ChartGrammar& grammar, const Symbols& word, Budget& budget)
    : grammar_(grammar), symbols_(grammar.after.size()), blocks_(word.size() / 64 + 1), pool_(blocks_) {
    constexpr std::size_t most_rows = 4'000'000;
    if (symbols_ * (word.size() + 1) > most_rows) throw BudgetExhausted{};
    budget.spend(20 + symbols_ * (word.size() + 1) / 16);
    rows_.resize(symbols_ * (word.size() + 1));
    for (int from = static_cast<int>(word.size()) - 1; from >= 0; --from) {
        if (word[from] >= 0) add(word[from], from, (from + 1) / 64, Bits{1} << (from + 1) % 64);
        while (!news_.empty()) {
            const News found = news_.back();
            news_.pop_back();
            std::uint64_t work = 1;
            for (const auto& [head, right] : grammar.after[found.symbol]) {
                if (right < 0) add(head, from, found.block, found.bits);
                for (Bits bits = right < 0 ? 0 : found.bits; bits != 0; bits &= bits - 1, ++work) {
                    const std::size_t middle = 64 * found.block + std::countr_zero(bits),
                                      at = rows_[middle * symbols_ + right];
                    for (std::size_t block = (middle + 1) / 64; at != 0 && block < blocks_; ++block, ++work) {
                        if (pool_[at + block] != 0) add(head, from, block, pool_[at + block]);
                    }
                }
                ++work;
            }
            budget.spend(work);
        }
    }
}

inline void Chart::add(int symbol, int from, std::size_t block, Bits bits) {
    constexpr std::size_t most_blocks = 2'000'000;
    std::uint32_t& at = rows_[from * symbols_ + symbol];
    if (at == 0) {
        // The blocks before the start are never touched, so the row overlaps the one before it there.
        const std::size_t unused = (from + 1) / 64;
        at = pool_.size() - unused;
        if (pool_.size() > most_blocks) throw BudgetExhausted{};
        pool_.resize(pool_.size() + blocks_ - unused);
    }
    bits &= ~pool_[at + block];
    pool_[at + block] |= bits;
    if (bits != 0) news_.push_back({symbol, block, bits});
}

const Chart::Bits* Chart::row(int symbol, int from) const {
    const std::uint32_t at = rows_[from * symbols_ + grammar_.binary.stand_in[symbol]];
    return at == 0 ? nullptr : &pool_[at];
}

bool Chart::derives(int symbol, int from, int to) const {
    if (from == to) return grammar_.binary.nullable[symbol];
    const Bits* bits = row(symbol, from);
    return bits != nullptr && (bits[to / 64] >> to % 64 & 1) != 0;
}

std::vector<int> Chart::ends(int symbol, int from, int last) const {
    std::vector<int> found;
    if (grammar_.binary.nullable[symbol]) found.push_back(from);
    const Bits* bits = row(symbol, from);
    for (int block = (from + 1) / 64; bits != nullptr && block <= last / 64; ++block) {
        for (Bits rest = bits[block]; rest != 0 && 64 * block + std::countr_zero(rest) <= last; rest &= rest - 1)
            found.push_back(64 * block + std::countr_zero(rest));
    }
    return found;
}

}  // namespace cfgrade
