#pragma once

#include <string>
#include <vector>

#include "model/automaton.hpp"
#include "model/grammar.hpp"

namespace cfgrade {

/// One part of a conversion to, from or between automata: what it started from, and the moves or rules that it made.
struct ConstructionStep {
    enum class Kind {
        expand,
        match,
        shift,
        reduce,
        accept_start,
        read_and_expand,
        push_start,
        expand_reversed,
        flip_at_mark,
        new_bottom,
        pop_one_at_a_time,
        drain,
        detect_bottom,
        start_triples,
        move_triples,
        balanced_pairs,
        backward_simulation,
    };

    Kind kind;
    std::string subject = {};
    std::vector<Move> source = {};
    std::vector<Move> moves = {};
    std::vector<Rule> rules = {};
};

template <class Result>
struct Construction {
    Result result;
    std::vector<ConstructionStep> steps = {};
};

/// Adds the step's moves to the automaton and logs the step, unless it has none.
inline void extend(Construction<Automaton>& construction, ConstructionStep step) {
    if (step.moves.empty()) return;
    construction.result.moves.insert(construction.result.moves.end(), step.moves.begin(), step.moves.end());
    construction.steps.push_back(std::move(step));
}

}  // namespace cfgrade
