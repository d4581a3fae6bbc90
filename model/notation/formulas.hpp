#pragma once

#include "model/grammar.hpp"

/// Mathematics in an instructor's text, between $ and $ or \( and \). It is read into a tree and written anew for each
/// format, so no command passes through as it was typed. What cannot be read stays text, dollar signs and all.
namespace cfgrade {

struct Atom {
    enum class Kind {
        prose,    ///< outside formulas
        formula,  ///< with `inner`, as are the next three
        raised,
        lowered,
        overlined,
        letter,   ///< a variable
        sign,     ///< also a digit or a blank
        upright,  ///< words inside a formula
    };

    Kind kind;
    std::string text = {};
    std::vector<Atom> inner = {};
};

/// Prose and formulas in turn.
std::vector<Atom> with_formulas(const std::string& text);

/// In Unicode alone: aⁿbⁿ.
std::string plain_text(const std::vector<Atom>& atoms);
inline std::string without_formulas(const std::string& text) { return plain_text(with_formulas(text)); }

/// As it must be typed there. Letters stand for themselves, and any other terminal is text.
std::string word_in_a_formula(const Word& word);

/// The first command, such as \foo, that keeps a formula from being read; empty if there is none.
std::string unknown_command(const std::string& text);

}  // namespace cfgrade
