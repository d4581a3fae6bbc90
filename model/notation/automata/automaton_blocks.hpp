#pragma once

#include "model/notation/automata/automaton_assembly.hpp"

namespace cfgrade {

/// The lines from `begin` up to `end`.
struct AutomatonBlock {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool is_announced = false;  ///< as the answer
};

/// The second stage of reading an automaton: cuts the lines into automata, by the text alone. There is at least one.
std::vector<AutomatonBlock> find_automata(const AutomatonLines& lines);

struct DraftOptions {
    bool takes_quoted_moves = false;
    bool believes_sentences = true;
    std::size_t column_order = 0;  ///< its rank, for order_bare_columns
    bool takes_close_calls = true;
};

/// The moves of a block and what it says about them. Of headers that disagree the later counts, and is an error in
/// `reading`. The lines that were used are added to its taken ones.
AutomatonDraft draft_of(const AutomatonLines& lines, AutomatonBlock block, DraftOptions how, const Alphabet& terminals,
                        Reading& reading);

}  // namespace cfgrade
