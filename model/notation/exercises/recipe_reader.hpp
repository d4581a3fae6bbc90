#pragma once

#include "model/notation/exercises/values.hpp"

/// These functions throw InputError.
namespace cfgrade {

/// Reads what stands under `generate:`, but for own grammars and automata. `terminals` are the spec's.
Recipe recipe_in(const Yaml& map, const Names& terminals);

/// Those need the spec's steps, to which their solutions belong.
std::vector<OwnGiven> own_givens_in(const Yaml& map, const Exercise& spec, const SourceFile& file);

/// A mapping from names to languages.
std::vector<BankEntry> bank_in(const Yaml& map);

}  // namespace cfgrade
