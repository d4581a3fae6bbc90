#pragma once

#include "checker/traces/trace_check.hpp"

/// The evidence for each "no". It must point at the place: a copy of all rules or moves holds the culprits, and shows
/// nothing. Each function returns nothing if it finds no evidence, and throws InputError.
namespace cfgrade {

/// Two trees, or two leftmost or rightmost derivations.
std::optional<TraceCheck> check_ambiguous_word(const TraceTask& task);
/// A cell of the LL(1) table, two rules that share one, or a left-recursive nonterminal.
std::optional<TraceCheck> check_conflict(const TraceTask& task);
/// Two moves, or a configuration to which two apply.
std::optional<TraceCheck> check_rival_moves(const TraceTask& task);
/// A word of the language, or its derivation.
std::optional<TraceCheck> check_some_word(const TraceTask& task);
/// A derivation A ⇒ … ⇒ uAv, or its rules.
std::optional<TraceCheck> check_pumping(const TraceTask& task);

}  // namespace cfgrade
