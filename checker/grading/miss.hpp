#pragma once

#include "checker/grading/judgement.hpp"

namespace cfgrade {

/// For an answer with the wrong language: finds out whether it follows from the step before, what would mend it, and
/// how near it is. `automaton` is null for a grammar.
void measure_the_miss(const Standard& standard, const Automaton* automaton, Judgement& judgement);

}  // namespace cfgrade
