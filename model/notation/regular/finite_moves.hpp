#pragma once

#include "model/answer/states.hpp"
#include "model/notation/regular/letters.hpp"

namespace cfgrade {

/// A move as it was typed. Whether a set is one target or several is known only when all are.
struct StatedMove {
    MarkedState from;
    std::string letter;  ///< empty for ε
    MarkedState to;      ///< without a name if there is none
    Position at;
    bool is_bare = false;            ///< it has no sign, so three words of a remark might look like it
    bool is_distinctive = !is_bare;  ///< neither a grammar nor a pushdown automaton is written so
};

struct MovesOfALine {
    std::vector<StatedMove> moves = {};
    std::vector<MarkedState> marked = {};  ///< states that are only marked, as in "-> p"
    LocatedText rest = {};                 ///< what is left for headers and remarks
};

/// Reads δ(p, a) = q, (p, a, q), p -a-> q, p -> q : a, p, a -> q and p a q. Throws InputError.
MovesOfALine finite_moves_in(const LocatedText& line, const LetterReader& letters);

/// For the cell of a table, which may be empty. Throws InputError.
MarkedState targets_in_cell(const LocatedText& cell);

}  // namespace cfgrade
