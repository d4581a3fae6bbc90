#pragma once

#include "generator/drawing/draft.hpp"

namespace cfgrade {

/// What the analyses of several traits share.
struct Anatomy {
    explicit Anatomy(const Grammar& whole);

    const Grammar& grammar;
    Grammar useful;
    NameSet nullable;  ///< in the useful part
};

/// Something that a grammar has to teach. It is planted by construction and confirmed by analysis.
struct Trait {
    std::string name;
    bool (*holds)(const Anatomy&);
    void (*plant)(Draft&) = nullptr;  ///< null if the drawing as a whole sees to it
    Names implies = {};
    int nonterminals = 1;        ///< the useful ones that it needs
    bool only_if_named = false;  ///< too costly to analyse for every draft, or never there by chance
};

const std::vector<Trait>& traits();
/// Null for an unknown name.
const Trait* find_trait(const std::string& name);

/// The longest chain A → Bα, B → Cβ, … that back-substitution has to follow; members of a cycle count as one.
int substitution_depth(const Grammar& grammar);

}  // namespace cfgrade
