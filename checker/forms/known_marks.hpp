#pragma once

#include "checker/forms/evidence.hpp"
#include "model/transform/reversal_normal_form.hpp"

namespace cfgrade {

/// Each nonterminal generates the same marks in every derivation. A start that is on no right side need not.
Evidence check_reversal_normal_form(const Grammar& grammar, const Conventions& conventions);

/// "marks 1 to 2 of 3"
Message range_message(const MarkRange& range);

}  // namespace cfgrade
