#pragma once

#include "checker/feedback/automaton_repair.hpp"
#include "checker/feedback/repair.hpp"

namespace cfgrade {

/// A repair of up to four slips, each of one symbol or of one rule or move, that passes the full comparison and has the
/// properties. The search has a budget, so finding none does not mean that there is none.
std::optional<Repair> mend_several_slips(Referee& referee, const Grammar& answer, const RepairTerms& terms);
std::optional<AutomatonRepair> mend_several_slips(Referee& referee, const Automaton& answer,
                                                  const AutomatonRepairTerms& terms);

}  // namespace cfgrade
