// A table earns by its cells. A wrong cell that follows from the student's own cells below it is not charged again,
// as long as the slips are few: otherwise every nonterminal in every cell would follow from a wrong first row.
#include "checker/traces/cyk_credit.hpp"

#include "checker/traces/table_credit.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

NameSet from_own_cells(const Grammar& grammar, const TypedTable& typed, const CykCell& cell) {
    const auto [row, from] = cell;
    NameSet names;
    for (std::size_t cut = 0; cut < row; ++cut) {
        const NameSet &left = typed.at({cut, from}), &right = typed.at({row - cut - 1, from + cut + 1});
        if (left.empty() || right.empty()) continue;
        for (const Rule& rule : grammar.rules) {
            if (rule.body.size() == 2 && left.contains(rule.body[0].name) && right.contains(rule.body[1].name))
                names.insert(rule.head);
        }
    }
    return names;
}

/// What a guess may put into all cells above the first row: nothing, the start symbol, or the commonest entry.
std::vector<NameSet> constant_fillings(const Grammar& grammar, const CykTable& right) {
    std::map<NameSet, int> times;
    for (const auto& row : subrange(right, 1)) {
        for (const Names& cell : row) times[{cell.begin(), cell.end()}] += cell.empty() ? 0 : 1;
    }
    std::vector<NameSet> fillings{{}, {grammar.start}};
    const auto commonest =
        std::max_element(times.begin(), times.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
    if (commonest != times.end()) fillings.push_back(commonest->first);
    return fillings;
}

}  // namespace

bool follows_from_own_cells(const Grammar& grammar, const TypedTable& typed, const CykCell& cell) {
    return cell.first > 0 && typed.at(cell) == from_own_cells(grammar, typed, cell);
}

TraceCredit cyk_credit(const Grammar& grammar, const TypedTable& typed, const CykTable& right) {
    using Entry = TableTally::Entry;
    const std::vector<NameSet> fillings = constant_fillings(grammar, right);
    TableTally strict, lenient;
    bool has_an_entry = false;
    for (std::size_t row = 0; row < right.size(); ++row) {
        for (std::size_t from = 0; from < right[row].size(); ++from) {
            const NameSet wanted(right[row][from].begin(), right[row][from].end()), &own = typed.at({row, from});
            const bool follows = own != wanted && follows_from_own_cells(grammar, typed, {row, from});
            const Entry entry = own != wanted ? Entry::wrong : own.empty() ? Entry::rightly_empty : Entry::right;
            // The first row only copies rules.
            const auto is_guessed = mapped(fillings, [&](const NameSet& guess) { return row == 0 || guess == wanted; });
            strict.add(entry, is_guessed);
            lenient.add(follows ? Entry::right : entry, is_guessed);
            has_an_entry |= row > 0 && !own.empty();
        }
    }
    const std::size_t slips = lenient.count() - lenient.right();
    const bool are_few = slips > 0 && (slips == 1 || 4 * slips <= lenient.count());
    const TableTally& tally = are_few ? lenient : strict;
    // The first row alone is no slip, though it may lack only one entry.
    return tally.right() < 2 ? TraceCredit{} : tally.credit("share-of-cells"_message, has_an_entry ? 2 : 0);
}

}  // namespace cfgrade
