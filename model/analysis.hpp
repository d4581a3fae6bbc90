#pragma once

#include <vector>

#include "model/grammar.hpp"
#include "model/graph.hpp"
#include "model/indexed_grammar.hpp"

namespace cfgrade {

/// A set of nonterminals as the course computes it: the members that each round adds.
using Rounds = std::vector<Names>;

NameSet members(const Rounds& rounds);

Rounds nullable_rounds(const Grammar& grammar);
Rounds generating_rounds(const Grammar& grammar);
Rounds reachable_rounds(const Grammar& grammar);

inline NameSet nullable(const Grammar& grammar) { return members(nullable_rounds(grammar)); }
inline NameSet generating(const Grammar& grammar) { return members(generating_rounds(grammar)); }
inline NameSet reachable(const Grammar& grammar) { return members(reachable_rounds(grammar)); }

/// Only the nonterminals in `kept`, and the rules that mention no other. The start always stays.
Grammar restricted_to(const Grammar& grammar, const NameSet& kept);
Grammar without_useless(const Grammar& grammar);
Names useless(const Grammar& grammar);

bool generates_epsilon(const Grammar& grammar);
bool has_finite_language(const Grammar& grammar);

/// The ways in which a nonterminal can begin with, or turn into, another.
enum class Recursion {
    left,   ///< A → αBβ with α nullable
    cycle,  ///< A → αBβ with α and β nullable
    first,  ///< A → Bβ
    unit,   ///< A → B
};

/// Over the grammar's symbols: an edge from A to B for each rule of that kind.
Graph recursion_graph(const IndexedGrammar& grammar, Recursion kind);

/// The nonterminals on a cycle of that graph, in groups that reach one another.
std::vector<Names> recursive_groups(const Grammar& grammar, Recursion kind);

/// A derivation A ⇒ … ⇒ Aβ, and the rules on its cycle.
struct RecursiveDerivation {
    std::vector<Form> forms;
    std::vector<Rule> rules;
};
RecursiveDerivation recursive_derivation(const Grammar& grammar, const std::string& name, Recursion kind);

}  // namespace cfgrade
