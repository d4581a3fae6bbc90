#pragma once

#include <optional>

#include "model/grammar.hpp"

/// What is done to two grammars before a proof about them is sought. It is trusted along with the certificate checker.
namespace cfgrade {

/// Substituting away the nonterminals of one rule usually helps, but it can remove the very one that a claim needs.
enum class Inlining { long_rules, single_symbols };

/// The grammar's non-empty words, without ε-rules, unit rules, useless symbols and some nonterminals of one rule.
/// Throws TooLarge.
Grammar prepared_for_proof(const Grammar& grammar, Inlining inlining);

/// What all words of two languages begin and end with.
struct Frame {
    Word before;
    Word after;
};

/// Two languages `before`·L·`after`, by the grammars for their L.
struct Unframed {
    Frame frame;
    Grammar first;
    Grammar second;
};

/// For prepared grammars. Nothing if they have no common frame. Throws TooLarge.
std::optional<Unframed> without_frame(const Grammar& first, const Grammar& second);

}  // namespace cfgrade
