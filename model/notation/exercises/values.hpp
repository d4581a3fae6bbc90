#pragma once

#include "model/notation/yaml.hpp"

/// The values that several parts of an exercise have. These functions throw InputError.
namespace cfgrade {

Names terminals_in(const Yaml& list);
Word word_in(const Yaml& value, const Names& terminals);
Meanings meanings_in(const Yaml& map);

/// The file that is being read, and where the guesses made in it go.
struct SourceFile {
    const std::string& text;
    std::vector<Diagnostic>* notes;
};

/// Gives the exercise the grammar or automaton in `value`, with its marks and, unless it `has_terminals`, those too.
void read_given(const Yaml& value, bool is_automaton, bool has_terminals, const SourceFile& file, Exercise& exercise);

}  // namespace cfgrade
