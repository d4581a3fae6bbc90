#pragma once

#include <optional>
#include <string>

#include "checker/feedback/blame.hpp"
#include "checker/feedback/repair.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// A classic mistake. The hint names it in the course's terms without giving the missing rule away.
struct Mistake {
    std::string name;
    Message hint;
};

/// What is known about a wrong answer that was made from `source`.
struct WrongAnswer {
    const Grammar& source;
    const Grammar& answer;
    const Witness& witness;
    const std::optional<Repair>& repair;
};

std::optional<Mistake> diagnose(const WrongAnswer& wrong);

/// Whether `answer` keeps a symbol that only the removal of the non-generating ones made unreachable.
std::optional<Mistake> diagnose_useless_order(const Grammar& source, const Grammar& answer);

}  // namespace cfgrade
