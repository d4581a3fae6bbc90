#pragma once

#include <string>
#include <vector>

#include "model/message.hpp"
#include "model/random.hpp"

/// Every way to get an answer wrong by one small change.
namespace cfgrade {

template <class Answer>
struct Slip {
    Message description;
    Answer answer;
};

/// A rule dropped, or a symbol dropped, swapped with its neighbour or replaced.
std::vector<Slip<Grammar>> single_slips(const Grammar& grammar, const Names& terminals);
/// A move dropped or sent to another state, or a symbol in it dropped, swapped or replaced.
std::vector<Slip<Automaton>> single_slips(const Automaton& automaton, const Names& terminals);

struct TextSlips {
    std::vector<Slip<std::string>> slips;
    std::size_t left_out = 0;  ///< a long text gets only an even sample
};

/// A line dropped or swapped with the next, or one of `symbols` in it dropped or replaced. The text is not empty.
TextSlips single_slips(const std::string& text, const Names& symbols);

/// With new names for the nonterminals, and the rules in another order.
Grammar disguised(const Grammar& grammar, Random& random);
Automaton disguised(Automaton automaton, Random& random);

}  // namespace cfgrade
