#pragma once

#include "generator/tasks/task_generator.hpp"

namespace cfgrade {

/// What there is to learn from an answer that no algorithm made: what its nonterminals or states stand for, a sample
/// derivation or run, and why it is LL(1), unambiguous or deterministic.
std::string lessons(const Writer& out, const Problem& problem, const Route& route);

/// A list of what those of `names` stand for that have a meaning.
std::string meanings(const Writer& out, const Exercise& exercise, const Names& names);

}  // namespace cfgrade
