#pragma once

#include "model/notation/formulas.hpp"

namespace cfgrade {

/// Running text for LaTeX, with commands for the signs that pdflatex lacks.
std::string latex_text(const std::string& plain);

/// The inside of a formula.
std::string html_formula(const std::vector<Atom>& atoms);
std::string latex_formula(const std::vector<Atom>& atoms);

}  // namespace cfgrade
