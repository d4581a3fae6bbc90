#pragma once

#include <optional>
#include <vector>

#include "checker/feedback/referee.hpp"
#include "model/automaton.hpp"

namespace cfgrade {

struct AutomatonRepair {
    std::vector<Move> remove;
    std::vector<Move> add;
    Names finals_removed = {};
    Names finals_added = {};
    std::optional<Acceptance> acceptance = {};

    /// How many changes are not to moves.
    [[nodiscard]] std::size_t header_changes() const {
        return finals_removed.size() + finals_added.size() + (acceptance ? 1 : 0);
    }
};

Automaton repaired(Automaton automaton, const AutomatonRepair& repair);

/// What a repair of an automaton goes by, apart from the language.
struct AutomatonRepairTerms {
    Names properties;  ///< that the repaired automaton must have
    /// What the student started from, if anything. It suggests moves, and its own are the last to be suspected.
    const Grammar* given_grammar = nullptr;
    const Automaton* given_automaton = nullptr;
};

/// The moves that the course's constructions make of the given grammar, in each state, and those of a given automaton.
std::vector<Move> suggested_moves(const Automaton& answer, const AutomatonRepairTerms& terms);

/// Up to three changes in the answer's own states and symbols, smallest first, after which it passes the full
/// comparison and has the properties. The search has a budget, so finding none does not mean that there is none.
std::optional<AutomatonRepair> find_repair(Referee& referee, const Automaton& answer,
                                           const AutomatonRepairTerms& terms);

}  // namespace cfgrade
