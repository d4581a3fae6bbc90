#pragma once

#include <string>

#include "model/grammar.hpp"

/// For LaTeX's math mode. Only amsmath is needed.
namespace cfgrade {

std::string latex_symbol(const Symbol& symbol);
std::string latex_form(const Form& form);
/// An align* environment, which the reader reads back as the same grammar.
std::string write_latex(const Grammar& grammar);

}  // namespace cfgrade
