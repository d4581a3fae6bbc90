#pragma once

#include "checker/feedback/finding.hpp"
#include "checker/feedback/mistakes.hpp"
#include "checker/forms/evidence.hpp"
#include "checker/regular/regular_repair.hpp"

/// From a difference or a violation to a finding: where, why, and how to mend it.
namespace cfgrade {

/// What is known to mend a wrong language.
struct Remedy {
    std::optional<Diagnosis> diagnosis = {};
    std::optional<Repair> repair = {};
    std::optional<AutomatonRepair> automaton_repair = {};
    /// A repair that leaves other faults alone shows where the language goes wrong, but is not offered.
    bool meets_all = false;
    /// A large repair may bend right parts of the answer to other uses, and so tells nothing about them.
    bool is_small = false;
    std::optional<RegularRepair> regular_repair = {};
    std::optional<Mistake> regular_mistake = {};
};

struct Difference {
    const Exercise& exercise;
    const Language& target;
    const Language& answer;
    const Witness& witness;
    const Remedy& remedy;
};

/// One finding with the witness, and one for each further slip that is known.
std::vector<Finding> explain_grammar(const Difference& difference);
/// Speaks only of the automaton's states and moves.
Finding explain_automaton(const Difference& difference, const Automaton& automaton);

std::vector<Finding> explain_violations(const std::string& property, const Evidence& evidence, Feedback level);

}  // namespace cfgrade
