#pragma once

#include "model/notation/grammars/grammar_blocks.hpp"

namespace cfgrade {

/// The reader's third stage: gives `reading`, which is that of the last block, the other ways to read the same text.
void add_grammar_doubts(const GrammarLines& lines, const GrammarBlocks& blocks, const ReadOptions& options,
                        Reading& reading);

}  // namespace cfgrade
