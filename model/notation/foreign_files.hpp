#pragma once

#include <string>

namespace cfgrade {

/// Throws InputError if the text is a drawing or a program, such as a Graphviz or TikZ picture, and says which.
void refuse_foreign_text(const std::string& text);

}  // namespace cfgrade
