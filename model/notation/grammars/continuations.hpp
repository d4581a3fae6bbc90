#pragma once

#include "model/notation/grammars/line_walk.hpp"

/// Whether a line belongs to the walk's last rule. There must be one.
namespace cfgrade {

/// Whether an arrow at the beginning of the line would add an alternative.
bool may_begin_with_an_arrow(const Line& line, const LineWalk& walk);
/// For a line that does not begin with an arrow.
bool goes_on_with_the_rule(const Line& line, const LineWalk& walk);
/// Whether `form`, which follows an arrow at the beginning of its line, shows the last rule to be a derivation's first
/// step.
bool is_a_further_step(const LocatedText& form, const LineWalk& walk);

}  // namespace cfgrade
