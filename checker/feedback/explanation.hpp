#pragma once

#include "checker/feedback/finding.hpp"
#include "checker/forms/evidence.hpp"

/// From a difference or a violation to a finding: where, why, and how to mend it.
namespace cfgrade {

struct Difference {
    const Exercise& exercise;
    const Language& target;
    const Language& answer;
    const Witness& witness;
};

/// `source` is the grammar that the student transformed, if there is one.
Finding explain_grammar(const Difference& difference, const Grammar* source, const std::optional<Repair>& repair);
/// Speaks only of the automaton's states and moves.
Finding explain_automaton(const Difference& difference, const Automaton& automaton);

std::vector<Finding> explain_violations(const std::string& property, const Evidence& evidence, Feedback level);

}  // namespace cfgrade
