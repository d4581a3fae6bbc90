#pragma once

#include <string>

#include "model/automaton.hpp"

namespace cfgrade {

/// Symbols without blanks if each is one character; ε for none. A symbol that could be misread is quoted.
std::string stack_text(const Names& symbols);
/// δ(p, a, Z) = (q, AZ), or Δ(p) = {q}.
std::string move_text(const Move& move);
/// δ(p, a, Z) = {(q, AZ), (p, ε)}, for moves with one left side. `with_blanks` sets all stack symbols apart.
std::string moves_text(const std::vector<Move>& moves, bool with_blanks);
/// (p, ab, AZ)
std::string configuration_text(const Configuration& configuration);

/// The same move with its stack symbols in the order in which the notation writes them.
Move as_written_in(const AutomatonNotation& notation, Move move);
/// A line of one of the styles that have a line for each move, as pieces for a sheet to typeset.
struct MovePiece {
    std::string sign;  ///< what stands before the symbols
    std::optional<Form> symbols = {};
};
std::vector<MovePiece> move_pieces(const Move& move, const AutomatonNotation& notation);
std::string move_text(const Move& move, const AutomatonNotation& notation);
std::string configuration_text(const Configuration& configuration, const AutomatonNotation& notation);

/// The δ notation, with the top of the stack on the left.
std::string write_text(const Automaton& automaton);
/// The rule notation Apa → wq, with the top on the right.
std::string write_rules(const Automaton& automaton);

/// An edge of the state diagram, with a label such as "a, Z / AZ" for each of its moves.
struct DiagramEdge {
    std::string from;
    std::string to;
    Names labels;
};
struct StateDiagram {
    Names states, starts, finals;
    std::vector<DiagramEdge> edges;
    std::string caption = {};
};

StateDiagram diagram_of(const Automaton& automaton);

std::string write_dot(const StateDiagram& diagram);

/// A string for DOT, quotes included.
std::string dot_string(const std::string& text);

}  // namespace cfgrade
