#pragma once

#include "model/notation/reading.hpp"
#include "model/notation/yaml.hpp"

/// The values that several parts of an exercise have. These functions throw InputError.
namespace cfgrade {

Names terminals_in(const Yaml& list);
Word word_in(const Yaml& value, const Names& terminals);
/// Reads the block under `grammar:` or `automaton:`, with positions as they are in `source`, the whole file.
Reading given_in(const Yaml& value, const std::string& source, const ReadOptions& options, bool is_automaton);

}  // namespace cfgrade
