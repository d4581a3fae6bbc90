#pragma once

#include "model/exercise.hpp"
#include "model/random.hpp"

/// Raw draws. Most of them are thrown away by the checks that follow.
namespace cfgrade {

template <class T>
T by_difficulty(Difficulty difficulty, T easy, T medium, T hard) {
    if (difficulty == Difficulty::easy) return easy;
    return difficulty == Difficulty::medium ? medium : hard;
}

struct Shape {
    int nonterminals;
    Names terminals;
    Names traits;  ///< to plant
    int substitution_depth = 0;
    Names outright = {};  ///< those of `traits` that are planted even if another one brings them along
    bool forks = false;   ///< the start has a rule with several nonterminals
};

/// How many of the nonterminals the useless symbols among `traits` take.
int useless_count(const Names& traits);

Grammar draw_grammar(const Shape& shape, Random& random);
Grammar draw_cnf_grammar(const Shape& shape, Random& random);
/// The rules of a nonterminal begin differently and some derive ε, so that only FIRST and FOLLOW tell whether it is
/// LL(1).
Grammar draw_predictive_grammar(const Shape& shape, Random& random);
/// The same, but with rules such as A → Bα | ε, whose row of the table cannot be filled in by elimination.
Grammar draw_layered_grammar(const Shape& shape, Random& random);
/// Few rules lead straight to terminals, so that some nonterminals may derive no word.
Grammar draw_tangled_grammar(const Shape& shape, Random& random);
/// Each word has exactly `marks` marks.
Grammar draw_reversal_grammar(const Names& terminals, int marks, Random& random);
/// The same, but the marks are shared out down a tree of nonterminals whose names tell nothing. If it `reuses` one for
/// several marks, it is not in the reversal normal form.
Grammar draw_nested_reversal_grammar(const Names& terminals, int marks, bool reuses, Random& random);
/// Its first move replaces the bottom symbol, so any pop may empty the stack, and it accepts with a stack of any
/// height.
Automaton draw_bottomless_automaton(const Names& terminals, Acceptance acceptance, Random& random);
/// Two working states that push and then pop, with `extra_moves` more at random.
Automaton draw_automaton(const Names& terminals, Acceptance acceptance, bool is_extended, int extra_moves,
                         Random& random);

}  // namespace cfgrade
