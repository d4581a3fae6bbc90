#pragma once

#include "model/automaton.hpp"
#include "model/notation/automata/hidden_symbols.hpp"
#include "model/notation/automata/move_styles.hpp"

/// One move for all the symbols of a set, as in "δ(p, a, X) = (p, AX) for all X ∈ Γ".
namespace cfgrade {

/// The variables that a remark introduces.
std::vector<SymbolRange> ranges_in(Chars remark);

/// What a range can be over.
struct RangeSets {
    Names stack_symbols;
    Names terminals;
    Names states;
    Names finals;
};

/// The move once for each value of those variables that it holds. Throws InputError past the limit.
std::vector<Move> instances_of(const Move& move, const std::vector<SymbolRange>& ranges, const RangeSets& sets,
                               const HiddenSymbols& hidden);

}  // namespace cfgrade
