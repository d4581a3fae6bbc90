// A table earns by its cells. A wrong cell that follows from the student's own cells below it is not charged again,
// as long as the slips are few: otherwise every nonterminal in every cell would follow from a wrong first row.
#include "checker/traces/cyk_credit.hpp"

#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// What the algorithm makes of the student's own shorter cells.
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

}  // namespace

TraceCredit cyk_credit(const Grammar& grammar, const TypedTable& typed, const CykTable& right) {
    std::size_t count = 0, wrong = 0, slips = 0;
    bool has_a_right_entry = false, has_a_following_entry = false, has_entries_to_find = false;
    for (std::size_t row = 0; row < right.size(); ++row) {
        for (std::size_t from = 0; from < right[row].size(); ++from) {
            const NameSet wanted(right[row][from].begin(), right[row][from].end()), &own = typed.at({row, from});
            if (wanted.empty() && own.empty()) continue;
            const bool is_right = own == wanted,
                       follows = !is_right && row > 0 && own == from_own_cells(grammar, typed, {row, from});
            ++count;
            wrong += is_right ? 0 : 1;
            slips += is_right || follows ? 0 : 1;
            // The first row only copies rules.
            has_entries_to_find |= row > 0 && !wanted.empty();
            has_a_right_entry |= row > 0 && is_right;
            has_a_following_entry |= follows && !own.empty();
        }
    }
    const bool are_few = slips > 0 && (slips == 1 || 4 * slips <= count);
    const std::size_t earning = count - (are_few ? slips : wrong);
    if (earning < 2 || (has_entries_to_find && !has_a_right_entry && !(are_few && has_a_following_entry))) return {};
    return {static_cast<double>(earning) / static_cast<double>(count),
            "share-of-cells"_message.with("right", earning).with("count", count)};
}

}  // namespace cfgrade
