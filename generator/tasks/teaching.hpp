#pragma once

#include "generator/tasks/task_generator.hpp"

namespace cfgrade {

/// What there is to learn from an answer that no algorithm made: what its nonterminals or states stand for, a sample
/// derivation or run, and why it is LL(1), unambiguous or deterministic.
std::string lessons(const Writer& out, const Problem& problem, const Route& route);

}  // namespace cfgrade
