#pragma once

#include "model/grammar.hpp"

namespace cfgrade {

/// Ways to sort all words into finitely many classes, such that the class of xy follows from those of x and y.
enum class WordClasses {
    parity,  ///< of the length
    blocks,  ///< the order of the letters, if each stands in one block as in aaccb; one class holds all other words
};

/// The same words, from a nonterminal for each old one and each class of its words. Trusted. `grammar` has no ε-rules.
/// Throws TooLarge.
Grammar split_by(WordClasses classes, const Grammar& grammar);

}  // namespace cfgrade
