#pragma once

#include <compare>
#include <optional>

#include "model/automaton.hpp"
#include "model/indexed_grammar.hpp"

namespace cfgrade {

struct NumberedMove {
    int from;
    Symbols read;
    Symbols pop;
    int to;
    Symbols push;
    bool is_flip = false;

    std::strong_ordering operator<=>(const NumberedMove&) const = default;
};

/// An automaton with numbers for names, which is cheap to change and to run.
struct NumberedAutomaton {
    int start;
    std::optional<int> bottom;
    int stack_symbols;
    std::vector<bool> is_final;  ///< by state
    Acceptance acceptance;
    std::vector<NumberedMove> moves;
};

/// Between the names of one automaton and their numbers.
class AutomatonNumbering {
public:
    /// `automaton` must outlive it, and has no terminals but `terminals`.
    AutomatonNumbering(const Automaton& automaton, Names terminals);

    [[nodiscard]] NumberedAutomaton numbered() const;
    /// Nothing if the move has a name that the automaton lacks.
    [[nodiscard]] std::optional<NumberedMove> numbered(const Move& move) const;
    [[nodiscard]] Automaton named(const NumberedAutomaton& changed) const;

private:
    const Automaton& automaton_;
    Names states_;
    Names terminals_;
    Names stack_;
};

}  // namespace cfgrade
