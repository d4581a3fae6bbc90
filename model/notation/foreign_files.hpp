#pragma once

#include <string>
#include "model/answer/markup/markup.hpp"

namespace cfgrade {

/// Throws InputError if the text is a drawing or a program, such as a Graphviz or TikZ picture, and says which.
/// A state diagram in DOT, TikZ or Mermaid is none if the topic is regular.
void refuse_foreign_text(const std::string& text, Topic topic = Topic::context_free);

}  // namespace cfgrade
