#pragma once

#include "model/notation/regular/finite_headers.hpp"
#include "model/notation/regular/finite_moves.hpp"

namespace cfgrade {

/// All that a text says about one of its automata.
struct FiniteDraft {
    std::vector<StatedMove> moves;
    std::vector<MarkedState> marked;
    std::vector<FiniteStatement> statements;
    /// Those above, which count where it has none of its own.
    std::vector<FiniteStatement> earlier_statements;
    std::set<int> lines;  ///< that are a part of it whatever they say, such as the header of its table
    bool is_a_table = false;
};

/// Throws InputError.
Reading assemble_finite_automaton(FiniteDraft draft, const ReadOptions& options);

}  // namespace cfgrade
