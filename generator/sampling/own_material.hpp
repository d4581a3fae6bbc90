#pragma once

#include "generator/sampling/variant.hpp"
#include "model/random.hpp"

namespace cfgrade {

/// Variants of a spec that has its own list of grammars or automata. Only their words are drawn, and none is thrown
/// away for its size: the instructor has seen to that.
class OwnMaterial {
public:
    /// Throws InputError, at the item, if the steps cannot be done with one of them.
    OwnMaterial(Exercise spec, Recipe recipe);

    [[nodiscard]] Variant variant(Random& random) const;
    /// One for each grammar or automaton.
    [[nodiscard]] const std::vector<Exercise>& exercises() const { return exercises_; }

private:
    [[nodiscard]] Variant variant_of(const OwnGiven& given, Random& random) const;

    Exercise spec_;
    Recipe recipe_;
    std::vector<Exercise> exercises_;
};

}  // namespace cfgrade
