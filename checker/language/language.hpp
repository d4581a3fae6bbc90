#pragma once

#include <memory>
#include <optional>

#include "model/exercise.hpp"

namespace cfgrade {

/// What the checker compares. Automata, reversals and sealed keys all come down to a grammar.
struct Language {
    Grammar grammar;
    /// If the grammar has marks: the language is ρ of its words with at most this many.
    std::optional<int> marks = {};
    /// If the grammar comes from a sealed key, it holds only the words up to the key's length.
    const SealedKey* key = nullptr;
    /// If the grammar comes from a small extended automaton: that one, since a proof may need another of its grammars.
    std::shared_ptr<const Automaton> extended = {};
    /// If the grammar comes from a finite automaton or an expression.
    std::shared_ptr<const FiniteAutomaton> finite = {};
};

/// `marks` is a stated bound. Throws InputError if one is needed.
Language language_of(Grammar grammar, std::optional<int> marks = {});
/// Throws TooLarge.
Language language_of(const Automaton& automaton);
/// Of a grammar, an automaton or an expression.
Language language_of(const Value& value, std::optional<int> marks);
/// The language that answers must have. It refers to the exercise's key, if there is one.
Language language_of(const Exercise& exercise);

}  // namespace cfgrade
