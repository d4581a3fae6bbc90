#pragma once

#include <vector>

#include "checker/language/language.hpp"
#include "model/message.hpp"

/// How far a rejected word gets, and what could have come next.
namespace cfgrade {

/// Nothing if finding out is too much work.
std::vector<Message> explain_rejection(const Language& language, const Word& word);
/// In the automaton's own configurations.
std::vector<Message> explain_rejection(const Automaton& automaton, const Word& word);

}  // namespace cfgrade
