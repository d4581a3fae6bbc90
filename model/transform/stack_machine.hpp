#pragma once

#include <vector>

#include "model/automaton.hpp"

namespace cfgrade {

/// An automaton cut into edges that do one thing each. It starts and accepts with an empty stack, and never flips.
struct StackMachine {
    enum class Action { read, push, pop };
    static constexpr int nothing = -1;
    static constexpr int mark = -2;

    struct Edge {
        int from;
        int to;
        Action action;
        int symbol;          ///< a stack symbol; for `read` an index into terminals_of(), `nothing` or `mark`
        int move = nothing;  ///< on the first edge of each move, its index in the automaton
    };

    int states = 0;
    int start = 0;
    int final = 0;
    int stack_symbols = 0;
    std::vector<Edge> edges;
};

/// A machine that reads a word with marks exactly when the automaton accepts its value under ρ, with as many flips
/// as there are marks. Throws TooLarge.
StackMachine to_stack_machine(const Automaton& automaton);

}  // namespace cfgrade
