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

/// The key under which something is given.
/// An automaton of either kind is told by its text. Where a finite one is expected, only a stack makes it the other.
enum class GivenAs { grammar, automaton, finite_automaton, regex };

/// Gives the exercise the grammar, automaton or expression in `value`, with its marks and, unless it `has_terminals`,
/// those too.
void read_given(const Yaml& value, GivenAs kind, bool has_terminals, const SourceFile& file, Exercise& exercise);

/// The same for its second language, which is a finite automaton if it has several lines and else an expression.
void read_second(const Yaml& value, bool has_terminals, const SourceFile& file, Exercise& exercise);

}  // namespace cfgrade
