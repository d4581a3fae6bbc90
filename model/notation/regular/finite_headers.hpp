#pragma once

#include "model/answer/states.hpp"

namespace cfgrade {

/// What a text says about its start and final states apart from the moves.
struct FiniteStatement {
    enum class Role { start, final, states, terminals, legend, stack };

    Role role;
    Names names;  ///< for a legend, the state and its subset
    Position at;
    bool is_in_a_sentence = false;  ///< then only the names of states count, and a header outranks it
    bool means_the_others = false;  ///< "all states but q"
};

/// "start: p", "F = {q, r}", "A = {p, q}", a tuple, or "p is the start state and q is accepting".
std::vector<FiniteStatement> finite_statements_in(const LocatedText& line);

}  // namespace cfgrade
