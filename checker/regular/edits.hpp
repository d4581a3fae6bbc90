#pragma once

#include "model/regular/regex.hpp"

/// The single slips that can be undone in a finite automaton or an expression, the likeliest first.
namespace cfgrade {

/// A row of a table has the wrong state in front.
struct RowEdit {
    int line, typed;
    int meant;          ///< one past the last is a new state
    bool shares_cells;  ///< with the other row of `typed`; equal moves were kept only once
};

struct AutomatonEdit {
    std::optional<std::size_t> removed = {};  ///< the place of a move
    std::optional<Transition> added = {};
    StateSet turned = {};           ///< states that become final, or cease to be
    std::optional<int> start = {};  ///< in place of all start states
    std::optional<RowEdit> row = {};
};

std::vector<AutomatonEdit> edits_of(const FiniteAutomaton& automaton);
void apply(const AutomatonEdit& edit, FiniteAutomaton& automaton);

/// Other nodes for one part.
struct RegexEdit {
    std::size_t begin, end;
    Regex::Nodes instead;
};

std::vector<RegexEdit> edits_of(const Regex& regex);
void apply(const RegexEdit& edit, Regex& regex);

}  // namespace cfgrade
