#pragma once

#include "model/notation/automata/automaton_conventions.hpp"
#include "model/notation/automata/automaton_lines.hpp"

namespace cfgrade {

/// The text of one automaton, as chosen from all that a file holds.
struct AutomatonDraft {
    std::vector<MoveText> moves;
    std::map<Field, Statement> statements;
    std::vector<SymbolRange> ranges;  ///< said apart from the moves, and so for all of them
};

/// Cuts the moves into symbols, and settles what no statement says. Gives `reading` its notes and errors, and an
/// automaton if it then has no errors. Throws InputError past a limit.
Guesses assemble(AutomatonDraft draft, const ReadOptions& options, HiddenSymbols& hidden, Reading& reading);

}  // namespace cfgrade
