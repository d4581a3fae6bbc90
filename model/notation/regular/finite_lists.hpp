#pragma once

#include "model/answer/reading.hpp"

namespace cfgrade {

/// A large automaton comes from a program, as a line 'δ(q0, a) = q1' for each move below its start and final states.
/// That has no markup, remarks or doubts to look for, which take most of the time to read it. Nothing for any other
/// text. Throws InputError.
std::optional<Reading> read_if_list_of_moves(std::string_view text, const ReadOptions& options);

}  // namespace cfgrade
