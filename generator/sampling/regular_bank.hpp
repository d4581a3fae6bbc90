#pragma once

#include "model/exercise.hpp"
#include "model/random.hpp"

namespace cfgrade {

/// A family of regular languages. Its words are the phrase bank-regular-NAME.
struct RegularFamily {
    std::string name;
    Difficulty level;
    std::string topic;
    /// The slots whose values are the formulas of the phrase: words u and v, a terminal a, and numbers n, k and r.
    std::string slots;
    /// Expressions with slots, all of which a word must match, unless ! stands before one. B is any terminal but a.
    Names conditions;
    /// A natural expression, where the only condition is not one.
    std::string regex = {};
};

const std::vector<RegularFamily>& regular_families();

/// Those that the recipe names, by name, topic or level, or else those of its difficulty. Throws InputError.
std::vector<RegularFamily> families_for(const Recipe& recipe);

/// Whether a name in `languages` is of this bank alone.
bool names_regular_languages(const Recipe& recipe);

/// Gives the exercise a language of the family, with its minimal automaton as the reference. Steps get a natural
/// expression as their solution, and a word on what the states remember.
void instantiate(const RegularFamily& family, Exercise& exercise, Random& random);

}  // namespace cfgrade
