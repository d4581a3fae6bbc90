#pragma once

#include "model/notation/grammars/grammar_lines.hpp"

namespace cfgrade {

/// Decides which of the lines that may be rules are, from what the sure ones need and from their neighbours.
/// The rules have their sketches.
void settle_possible_rules(GrammarLines& lines, const Survey& survey, bool is_given);

}  // namespace cfgrade
