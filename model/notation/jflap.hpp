#pragma once

#include <string>

#include "model/answer/reading.hpp"

namespace cfgrade {

/// Reads a grammar, an automaton or an expression in JFLAP's classic or version 8 layout. Throws InputError.
Reading read_jflap(const std::string& text, const ReadOptions& options);

/// Without one it is written as a finite automaton.
enum class Stack { used, none };

/// The classic layout, which every version opens, with names made single characters.
/// They throw InputError for what JFLAP cannot hold.
std::string write_jflap(const Grammar& grammar);
std::string write_jflap(const Automaton& automaton, Stack stack = Stack::used);
std::string write_jflap(const Regex& regex);

}  // namespace cfgrade
