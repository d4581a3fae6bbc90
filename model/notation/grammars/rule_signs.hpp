#pragma once

#include "model/notation/grammars/rule_text.hpp"

/// Signs in rules that may be terminals or notation. Only all the rules together show which.
namespace cfgrade {

/// Takes off the , ; or . at the end of each rule, unless it is a terminal: one that is declared, or else one that
/// stands inside some rule, or that only some of the rules end with.
void drop_closers(std::vector<RuleText>& rules, const Alphabet& alphabet, bool drops_every_one, Reading& reading);

/// Keeps groups and repetitions from being taken for terminals in silence. Where the quotes show that they are
/// operators, that is an error, except in a grammar that an exercise gives.
void check_for_ebnf(const std::vector<RuleText>& rules, const Alphabet& alphabet, bool is_given, Reading& reading);

}  // namespace cfgrade
