#pragma once

#include "checker/language/language.hpp"
#include "checker/language/verdict.hpp"

namespace cfgrade {

struct CompareOptions {
    Effort effort = {};
    bool may_lose_epsilon = false;  ///< the second language need not have the empty word
    /// A draw must not change, so it goes without the proofs by triples and those with unit lemmas.
    bool is_for_a_draw = false;
};

inline CompareOptions comparison_for(const Exercise& exercise) {
    return {exercise.effort, !exercise.conventions.keep_epsilon};
}

/// Slices, proofs and probes, cheapest first, under a budget of work; regular languages are decided instead. Only the
/// first language may be a sealed key.
Verdict compare(const Language& first, const Language& second, const CompareOptions& options = {});

/// Slices alone, to exactly `length` and without a budget. `undecided` only if they outgrow 3 GiB.
Verdict compare_up_to(const Language& first, const Language& second, int length);

}  // namespace cfgrade
