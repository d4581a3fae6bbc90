#pragma once

#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// What was typed for a configuration. It is not cut into symbols, but compared with those that could come next.
struct TypedConfiguration {
    LocatedText text;
    bool follows_a_turnstile = false;
    bool is_like_one = true;  ///< it has a state or a comma
};

/// The configurations of an answer, in order, without the remarks and moves around them. Throws InputError.
std::vector<TypedConfiguration> read_configurations(const TraceTask& task);

/// The ways to write a triple. In a row, as in Zpab, the top of the stack is always on the right.
enum class TripleStyle { top_on_the_left, top_on_the_right, stack_before_input };

bool is_typed_as(const Configuration& configuration, const LocatedText& typed, TripleStyle style,
                 const Automaton& automaton);

/// The configuration that was typed as a triple with the input in the middle, if its names are the automaton's.
std::optional<Configuration> configuration_in(const LocatedText& typed, TripleStyle style, const Automaton& automaton,
                                              const Names& terminals);

}  // namespace cfgrade
