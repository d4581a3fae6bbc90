#pragma once

#include <string>
#include <vector>

#include "model/budget.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// A classic mistake. The hint names it in the course's terms without giving the missing rule away.
struct Mistake {
    std::string name;
    Message hint;
};

/// The rules that an answer lacks if its author made the mistake.
struct Omission {
    Mistake mistake;
    std::vector<Rule> rules;
};

/// What each classic mistake would have left out of `answer`, which was made from `source` and has its names. The more
/// telling come first. Throws BudgetExhausted.
std::vector<Omission> possible_omissions(const Grammar& source, const Grammar& answer, Budget& budget);

}  // namespace cfgrade
