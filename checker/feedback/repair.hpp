#pragma once

#include <optional>
#include <vector>

#include "checker/language/compare.hpp"

namespace cfgrade {

struct Repair {
    std::vector<Rule> remove;
    std::vector<Rule> add;
};

Grammar repaired(const Grammar& grammar, const Repair& repair);

/// What a repaired answer has to be.
struct RepairGoal {
    const Language& language;
    Names terminals;
    Names properties;
    Conventions conventions;
    CompareOptions comparison;
};

/// A change of at most three rules, fewest first, after which the answer passes the full comparison and has the
/// properties. The search has a budget, so finding none does not mean that there is none.
std::optional<Repair> find_repair(const RepairGoal& goal, const Grammar& answer, const Witness& witness);

}  // namespace cfgrade
