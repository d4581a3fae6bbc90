#pragma once

#include "generator/sheets/writer.hpp"
#include "model/transform/construction.hpp"
#include "model/transform/transformation.hpp"

namespace cfgrade {

/// Each stage with its steps, and the grammar after it with the changes marked.
std::string explain(const Writer& out, const Transformation& transformation);
std::string explain(const Writer& out, const std::vector<ConstructionStep>& steps);

/// How the set of generating nonterminals grows.
std::string explain_generating(const Writer& out, const Grammar& grammar);

}  // namespace cfgrade
