#pragma once

#include <string>

/// Letters beyond the Latin ones, for which pdflatex has no font.
namespace cfgrade {

bool needs_lualatex(const std::string& text);

/// Lines for a preamble that make pdflatex spell the text's Cyrillic, Greek and rarely accented letters in Latin ones.
std::string latin_stand_ins(const std::string& text);

}  // namespace cfgrade
