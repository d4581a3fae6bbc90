#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/grammar.hpp"

namespace cfgrade {

enum class Acceptance { final_state, empty_stack, both };

/// `pop` and `push` have the top of the stack on the left. A flip reads, pops and pushes nothing.
struct Move {
    std::string from;
    Word read;
    Names pop;
    std::string to;
    Names push;
    bool is_flip = false;
    Position at = {};

    bool operator==(const Move& other) const;
    bool operator<(const Move& other) const;
};

/// A pushdown automaton, ordinary or extended, that may flip its stack.
struct Automaton {
    std::string start;
    std::optional<std::string> bottom;  ///< without one the stack starts empty
    Names finals;
    Acceptance acceptance = Acceptance::final_state;
    std::vector<Move> moves;
    int flips = 0;  ///< the most flips in one run
};

/// How a course writes its moves.
struct AutomatonNotation {
    enum class Style { function, relation, edges, state_first, plain, rules, table, diagram };
    enum class Top { left, right };

    Style style = Style::function;
    Top top = Top::left;

    bool operator==(const AutomatonNotation&) const = default;
};

/// In order of first mention.
Names states_of(const Automaton& automaton);
Names stack_symbols_of(const Automaton& automaton);
/// In the order in which they get their moves, so that those without any come last.
Names states_by_their_moves(const Automaton& automaton);
/// In alphabetical order.
Names terminals_of(const Automaton& automaton);

/// The moves in their order, each only once: they form a set.
std::vector<Move> without_repeats(std::vector<Move> moves);

/// In symbols, with one for the states.
inline std::size_t size_of(const Move& move) { return 1 + move.read.size() + move.pop.size() + move.push.size(); }

bool can_flip(const Automaton& automaton);
/// Whether the move reads at most one terminal and pops exactly one symbol.
bool is_ordinary(const Move& move);
bool is_ordinary(const Automaton& automaton);
/// Throws InputError if the automaton is past a limit of model/limits.hpp.
void enforce_limits(const Automaton& automaton);

struct Configuration {
    std::string state;
    Word input;   ///< what is left to read
    Names stack;  ///< top first
    int flips = 0;

    bool operator==(const Configuration&) const = default;
    std::strong_ordering operator<=>(const Configuration&) const = default;
};

Configuration initial_configuration(const Automaton& automaton, const Word& word);
/// Nothing if the move does not apply. A flip leaves the lowest symbol in place, if the automaton has a bottom.
std::optional<Configuration> after_move(const Automaton& automaton, const Configuration& from, const Move& move);
bool is_accepting(const Automaton& automaton, const Configuration& configuration);

}  // namespace cfgrade
