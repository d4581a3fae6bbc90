#pragma once

#include "model/notation/located_text.hpp"

namespace cfgrade {

/// If any line holds a LaTeX command, rewrites the lines as plain text; `\\` starts a new line.
Lines without_latex(Lines lines);

/// The command for a character that pdflatex cannot take as it is, such as \alpha; empty if there is none.
std::string latex_command_for(char32_t c);

}  // namespace cfgrade
