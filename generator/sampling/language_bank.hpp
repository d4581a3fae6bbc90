#pragma once

#include "model/exercise.hpp"
#include "model/random.hpp"

namespace cfgrade {

const std::vector<BankEntry>& language_bank();

/// The entries that the recipe names or tags; or else all of its own bank, or the built-in ones of its difficulty.
/// A built-in nonterminal that has the name of a terminal gets another. Throws InputError.
std::vector<BankEntry> entries_for(const Recipe& recipe, const Names& terminals);

/// An entry with its slots filled at random.
BankEntry filled(BankEntry entry, const Names& terminals, bool needs_method, Random& random);

/// Gives the exercise a filled entry's language and reference. Without terminals, it takes those of the reference.
/// Throws InputError.
void instantiate(const BankEntry& entry, Exercise& exercise);

/// Makes the entry's automaton the `solution` of each step that it can be made to suit.
void add_model_answers(const BankEntry& entry, Exercise& exercise);

/// Throws InputError unless the entry's grammar and automaton can be read and have one language.
void check_entry(const BankEntry& entry, Exercise exercise);

bool has_slots(const BankEntry& entry);

}  // namespace cfgrade
