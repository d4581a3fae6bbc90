#pragma once

#include <vector>

#include "checker/language/parse_tree.hpp"

/// The shift-reduce parser, and for grammars with marks the shift-reduce-flip parser. That one builds the marked word
/// from both ends, on the two sides of a divider ‖ in the stack. A flip pushes ® and turns the stack over, so that the
/// other side is on top. The rules that generate the middle mark are reduced last, across the divider.
namespace cfgrade {

struct ParserState {
    Form top;     ///< the side that is on top, from the divider upwards
    Form bottom;  ///< the other side, likewise
    Word input;
    bool is_flipped = false;  ///< whether the right end of the word is on top
    bool has_joined = false;  ///< whether a reduction has crossed the divider, after which only such ones follow
    int flips = 0;

    bool operator==(const ParserState&) const = default;
    std::strong_ordering operator<=>(const ParserState&) const = default;
};

struct Operation {
    enum class Kind { shift, flip, reduce, accept };

    Kind kind;
    int rule = -1;
};

inline Names keywords(Operation::Kind) { return {"shift", "flip", "reduce", "accept"}; }

/// Each row holds the state before its operation.
using Trace = std::vector<std::pair<ParserState, Operation>>;

/// The states that an operation can lead to: none if it does not apply.
std::vector<ParserState> after_operation(const Grammar& grammar, const ParserState& state, const Operation& operation);

/// The accepting trace that builds `tree`. Throws TooLarge.
Trace trace_of(const Grammar& grammar, const ParseTree& tree);

/// From the bottom to the top, with the divider if `with_divider`.
Form stack_of(const ParserState& state, bool with_divider);

}  // namespace cfgrade
