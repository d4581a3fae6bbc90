#pragma once

#include <string>

#include "checker/phrasing/phrasebook.hpp"
#include "checker/report/picture_layout.hpp"
#include "model/automaton.hpp"

namespace cfgrade {

std::string tree_text(const ParseTree& tree);
std::string tree_dot(const ParseTree& tree);
/// The SVG is complete in itself, and can also stand inside HTML.
std::string tree_svg(const ParseTree& tree, const Phrasebook& phrases);
/// The states in a row. Empty for an automaton too large to be legible that way.
/// Also for a value that is no automaton.
std::string automaton_svg(const Value& automaton, const Phrasebook& phrases, Medium medium = Medium::paper);

}  // namespace cfgrade
