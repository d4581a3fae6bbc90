#pragma once

#include "model/notation/grammars/headers.hpp"
#include "model/notation/grammars/rule_text.hpp"

namespace cfgrade {

/// The text of one grammar, as chosen from all that a file holds.
struct GrammarDraft {
    std::vector<RuleText> rules;
    Declarations declarations;
    /// The start of the grammar before. It stays the start if it has rules here that the first left side does not
    /// reach.
    std::u32string earlier_start = {};
    bool drops_every_closer = false;  ///< a last , ; or . is punctuation even where it could be a terminal
};

/// Splits the rules into symbols and settles the start. Gives `reading` its notes and errors, and a grammar if it then
/// has no errors. Throws InputError past a limit.
void assemble(GrammarDraft draft, const ReadOptions& options, Reading& reading);

}  // namespace cfgrade
