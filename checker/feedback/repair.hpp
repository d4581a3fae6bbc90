#pragma once

#include <optional>
#include <vector>

#include "checker/feedback/referee.hpp"

namespace cfgrade {

struct Repair {
    std::vector<Rule> remove;
    std::vector<Rule> add;
};

Grammar repaired(const Grammar& grammar, const Repair& repair);

/// What a repair of a grammar goes by, apart from the language.
struct RepairTerms {
    Names properties;  ///< that the repaired grammar must have
    Conventions conventions = {};
    const Grammar* given = nullptr;  ///< its rules are the last to be suspected
};

/// A change of at most three rules, smallest first, after which the answer passes the full comparison and has the
/// properties. The search has a budget, so finding none does not mean that there is none.
std::optional<Repair> find_repair(Referee& referee, const Grammar& answer, const RepairTerms& terms);

}  // namespace cfgrade
