#pragma once

#include <optional>

#include "checker/feedback/omissions.hpp"
#include "checker/feedback/repair.hpp"

namespace cfgrade {

struct Diagnosis {
    Mistake mistake;
    /// The rules that the mistake left out, if they are all that the language lacks. Otherwise the mistake is a guess.
    std::optional<Repair> repair;
};

/// For an answer with the wrong language that was made from `source`.
std::optional<Diagnosis> diagnose(Referee& referee, const Grammar& source, const Grammar& answer);

/// Whether `answer` keeps a symbol that only the removal of the non-generating ones made unreachable.
std::optional<Mistake> diagnose_useless_order(const Grammar& source, const Grammar& answer);

}  // namespace cfgrade
