#pragma once

#include <optional>

#include "model/automaton.hpp"
#include "model/notation/automata/hidden_symbols.hpp"

/// What a text says about its automaton apart from the moves: in headers, in a tuple, or in sentences.
namespace cfgrade {

enum class Field { start, bottom, finals, accept, flips, top, states, stack_symbols, input };

struct Statement {
    /// The later ones give way to the earlier.
    enum class Source { header, tuple, sentence };

    Field field;
    Texts items;
    Position at;
    Source source = Source::header;
};
using Statements = std::vector<Statement>;

/// The names that the moves use, by which the parts of a tuple and the names in a sentence are told apart.
struct MoveNames {
    std::set<Text> states;
    std::set<Text> popped;
    std::set<Text> read;
};

/// Each "label: value" or "label = value" whose label is known in English, Czech, Slovak or German.
Statements headers_in(Chars line, Position at);
/// The field that the words of a label name.
std::optional<Field> field_named_by(Chars label);
/// The parts of an automaton's tuple, in any order.
Statements tuple_statements(const Texts& parts, const MoveNames& names, Position at);
/// "q0 is the start state, and it accepts by empty stack."
Statements sentence_statements(Chars sentence, const MoveNames& names, Position at);

/// The way of accepting that words such as "by final state" name.
std::optional<Acceptance> acceptance_in(Chars words);
/// The names in "{p, q}" or "p and q". There are none in ∅, ε and "none".
Texts items_in(Chars value);

}  // namespace cfgrade
