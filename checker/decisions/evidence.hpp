#pragma once

#include "checker/traces/trace_check.hpp"

/// The evidence for each "no". It must point at the place: a copy of all rules or moves holds the culprits, and shows
/// nothing.
namespace cfgrade {

struct EvidenceKind {
    /// The reading has no value if there is no evidence. Throws InputError.
    Reading (*read)(const TraceTask&);
    TraceCheck (*check)(const TraceTask&, const Value&);
};

/// Two trees, or two leftmost or rightmost derivations.
EvidenceKind evidence_of_ambiguity();
/// A cell of the LL(1) table, two rules that share one, or a left-recursive nonterminal.
EvidenceKind evidence_of_a_conflict();
/// Two moves, or a configuration to which two apply.
EvidenceKind evidence_of_rival_moves();
/// A word of the language, or its derivation.
EvidenceKind evidence_of_a_word();
/// A derivation A ⇒ … ⇒ uAv, or its rules.
EvidenceKind evidence_of_pumping();

/// A word that is in only one of the two languages.
EvidenceKind evidence_of_a_difference();

}  // namespace cfgrade
