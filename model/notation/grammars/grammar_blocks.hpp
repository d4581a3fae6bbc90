#pragma once

#include "model/notation/grammars/grammar_assembly.hpp"
#include "model/notation/grammars/grammar_lines.hpp"

namespace cfgrade {

/// One grammar of a text. Its numbers are indices of lines.
struct GrammarBlock {
    std::vector<std::size_t> rule_lines;
    std::vector<std::size_t> run_starts;  ///< the rule lines that follow a gap or a remark
    std::size_t begin = 0;                ///< from here on, headers and broken lines are this grammar's
    std::size_t end = 0;
    bool is_announced = false;   ///< as the answer
    bool repeats_rules = false;  ///< of the grammar before, so that it can hardly be more of that one
};
using GrammarBlocks = std::vector<GrammarBlock>;

/// The reader's second stage: groups the rules into grammars, by the text alone. There is at least one, if need be
/// without rules. Rules that only quote their grammar become quoted ones in `lines`.
GrammarBlocks find_blocks(GrammarLines& lines, bool is_given);

/// The rules and headers of the block at `index`, with what it inherits from the blocks before.
GrammarDraft draft_of(const GrammarLines& lines, const GrammarBlocks& blocks, std::size_t index);

}  // namespace cfgrade
