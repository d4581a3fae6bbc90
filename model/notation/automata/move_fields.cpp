#include "model/notation/automata/move_fields.hpp"

#include <array>
#include <set>

#include "model/containers.hpp"
#include "model/notation/automata/move_tables.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Moves = std::vector<MoveText>;

/// The places of the fields among the four columns that follow the state.
struct ColumnOrder {
    std::size_t to, read, pop, push;

    [[nodiscard]] MoveText applied(MoveText move) const {
        const Texts columns{move.to, move.read, move.pop, move.push};
        std::tie(move.to, move.read, move.pop, move.push) =
            std::tie(columns[to], columns[read], columns[pop], columns[push]);
        return move;
    }
};

/// Of equally fit ones the earlier is taken.
constexpr std::array<ColumnOrder, 5> column_orders{{
    {0, 1, 2, 3},
    {2, 0, 1, 3},
    {3, 0, 1, 2},
    {2, 1, 0, 3},
    {3, 1, 0, 2},
}};

bool goes_on_a_state(char32_t c) { return is_small_letter(c) || is_digit(c) || c == U'\''; }

}  // namespace

std::vector<Message> order_bare_columns(Moves& moves, const Alphabet& terminals, std::size_t rank) {
    const Moves rows = filtered(moves, [](const MoveText& move) { return move.style == MoveStyle::columns; });
    if (rows.empty()) return {};
    std::set<Text> sources;
    for (const MoveText& move : moves) sources.insert(move.from);
    std::vector<std::pair<int, std::size_t>> misfits;  // with the index of the order
    for (const ColumnOrder& order : column_orders) {
        int count = 0;
        for (const MoveText& row : rows) {
            const MoveText move = order.applied(row);
            count += (sources.contains(move.to) ? 0 : 1) + (could_be_read(move.read, terminals) ? 0 : 1);
        }
        misfits.emplace_back(count, misfits.size());
    }
    const ColumnOrder& order = column_orders.at(sorted(misfits).at(rank).second);
    for (MoveText& move : moves) {
        if (move.style == MoveStyle::columns) move = order.applied(move);
    }
    std::vector<Message> names(4);
    names[order.to] = "field-next-state"_message;
    names[order.read] = "field-input"_message;
    names[order.pop] = "field-pop"_message;
    names[order.push] = "field-push"_message;
    return names;
}

void cut_leading_states(Moves& moves) {
    std::set<Text, std::less<>> states;
    std::set<char32_t> tops;  // their first characters
    for (const MoveText& move : moves) {
        if (move.style != MoveStyle::state_first) continue;
        states.insert(move.from);
        tops.insert(move.pop[0]);
    }
    for (MoveText& move : moves) {
        if (move.style != MoveStyle::state_first) continue;
        // In "qaSb" the state q ends where a stack symbol begins, but "qf" is a state.
        const Chars side = move.push;
        std::size_t end = 1;
        while (end < side.size() && goes_on_a_state(side[end]) &&
               !(tops.contains(side[end]) && states.contains(side.substr(0, end))))
            ++end;
        move.to = side.substr(0, end);
        move.push = Text(trim(side.substr(end)));
    }
}

}  // namespace cfgrade
