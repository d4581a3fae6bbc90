#pragma once

#include "generator/drawing/draw.hpp"

namespace cfgrade {

/// The traits that a spec asks for, outright or by its steps.
struct TraitPlan {
    Names required;
    Names forbidden;
    Names implied;  ///< by the steps and the difficulty; the last ones give way first
    Names named;    ///< `required`, without those that it only brings along
    Shape shape;    ///< with the required traits only
    bool needs_cnf = false;
    bool asks_for_traits = false;  ///< by a key, or by a step that transforms the grammar
};

/// Throws InputError, naming the keys, if they contradict one another.
TraitPlan plan_for(const Exercise& spec);

/// `names`, and all that they bring along.
Names with_implications(Names names);

/// Whether a grammar of `nonterminals` has room for the traits.
bool has_room(const Names& traits, int nonterminals);

}  // namespace cfgrade
