#pragma once

#include "model/exercise.hpp"
#include "model/notation/automaton_writer.hpp"

/// Finite automata and expressions as text. The readers read it back as the same.
namespace cfgrade {

/// ε for none. A terminal that could be taken for anything else is quoted.
std::string letter_text(const Names& letters, int letter);

/// δ(p, a) = q
std::string move_text(const FiniteAutomaton& automaton, const Transition& move);
/// p -a→ q -b→ r
std::string run_text(const FiniteAutomaton& automaton, const FiniteRun& run);

/// Headers, legends, and a line for each move.
std::string write_text(const FiniteAutomaton& automaton);

/// The cells of the transition table. The first row has the letters, with ε if any move needs it, and each other row
/// begins with its marks and its state.
std::vector<Names> transition_table(const FiniteAutomaton& automaton);
std::string write_table(const FiniteAutomaton& automaton);

StateDiagram diagram_of(const FiniteAutomaton& automaton);

/// With as few brackets as can be. A union is + only if `plus` says so, and a repetition is always raised.
std::string regex_text(const Regex& regex, std::optional<Plus> plus = {});

}  // namespace cfgrade
