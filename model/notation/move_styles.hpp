#pragma once

#include <optional>
#include <vector>

#include "model/notation/located_text.hpp"

namespace cfgrade {

enum class MoveStyle { function, relation, edge, racso, plain, columns, rule };

/// A move cut into its fields. In the rule notation, `pop` and `push` hold the two sides whole.
struct MoveText {
    MoveStyle style;
    std::u32string from, read, pop, to, push;
    bool is_flip = false;
    Position at = {};
};

/// The moves in a line whose quoted strings are hidden and whose arrows are all →; nothing if it has no known style.
/// `prefers_rules` settles "A p a → B q" for the rule notation, and otherwise it is "state input top → state push".
std::optional<std::vector<MoveText>> cut_moves(Chars line, bool prefers_rules);

}  // namespace cfgrade
