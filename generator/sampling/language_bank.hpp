#pragma once

#include "model/exercise.hpp"
#include "model/random.hpp"

namespace cfgrade {

/// A language in words with its reference grammar. Both have slots: {a}, {b} and {c} are different letters, and {u},
/// {v} and {w} are short words.
struct BankEntry {
    std::string name;
    Names tags;
    std::string description;
    std::string grammar;
};

const std::vector<BankEntry>& language_bank();

/// The entries that the recipe names or tags, or else those of its difficulty. Throws InputError.
std::vector<BankEntry> entries_for(const Recipe& recipe, std::size_t letters);

/// Fills the slots at random, and gives the exercise the language and its reference.
void instantiate(const BankEntry& entry, Random& random, Exercise& exercise);

}  // namespace cfgrade
