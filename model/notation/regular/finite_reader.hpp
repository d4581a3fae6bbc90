#pragma once

#include "model/answer/located_text.hpp"
#include "model/answer/reading.hpp"

namespace cfgrade {

/// Reads a finite automaton from lines that plain_lines() has cleaned: as moves, as a table, or both. Of several the
/// last counts. Problems, limits included, are errors in the result.
Reading read_finite_automaton(const Lines& lines, const ReadOptions& options);

/// The same if the text is plainly a finite automaton, and neither a grammar nor a pushdown automaton.
std::optional<Reading> read_if_finite_automaton(const Lines& lines, const ReadOptions& options);

/// For a JFLAP or Automatarium file, whose moves use no stack. It may have further `starts`, and `states` without
/// moves. They may have any names, and get ones that can be typed. Throws InputError.
Reading reading_of_drawn(const Automaton& drawn, const Names& starts, const Names& states, const ReadOptions& options);

}  // namespace cfgrade
