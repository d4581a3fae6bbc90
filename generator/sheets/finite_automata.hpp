#pragma once

#include "generator/sheets/writer.hpp"
#include "generator/solving/regular_work.hpp"

namespace cfgrade {

/// The transition table, with a column for what the states stand for if they have a legend.
std::string table_of_moves(const Writer& out, const FiniteAutomaton& automaton);

/// The tuple, the table and the state diagram.
std::string finite_automaton_in_full(const Writer& out, const FiniteAutomaton& automaton, const std::string& name);

/// An answer: a table with its diagram, or an expression as the exercise writes them.
std::string regular_in_full(const Writer& out, const Value& value, const Exercise& exercise);

/// How a solution begins where the reference is secret.
std::string reference_in_full(const Writer& out, const Exercise& exercise);

/// The last result may have a heading of its own.
enum class Last { shown, left_out };

std::string explain(const Writer& out, const RegularStage& stage, Last result);
std::string explain(const Writer& out, const RegularWork& work, Last result);

}  // namespace cfgrade
