#pragma once

#include <unordered_map>

#include "model/analysis.hpp"
#include "model/budget.hpp"
#include "model/limits.hpp"
#include "model/regular/finite_automaton.hpp"

namespace cfgrade {

/// The subset automaton, built only as far as it is asked for. Subsets are closed under ε-moves, and are numbered as
/// they are found, the start first.
class LazySubsets {
public:
    LazySubsets(const FiniteAutomaton& automaton, Budget& budget);

    /// Throws BudgetExhausted.
    int after(int subset, int letter);

    [[nodiscard]] int size() const { return static_cast<int>(begins_.size()) - 1; }
    [[nodiscard]] bool is_final(int subset) const { return is_final_[subset]; }
    [[nodiscard]] std::span<const int> members(int subset) const {
        return {members_.data() + begins_[subset], members_.data() + begins_[subset + 1]};
    }

private:
    int number_of(const StateSet& states);

    const FiniteAutomaton& automaton_;
    Budget& budget_;
    Successors successors_;
    std::vector<int> members_;
    std::vector<std::size_t> begins_{0};
    std::vector<bool> is_final_;
    std::vector<int> of_one_state_;  ///< the number of each singleton, which needs no hash
    std::unordered_multimap<std::uint64_t, int> by_hash_;
    StateSet next_;
};

struct SubsetAutomaton {
    /// Total. Each state is named as its subset, and the start comes first.
    FiniteAutomaton automaton;
    std::vector<StateSet> subsets;
};

/// The reachable part. Throws TooLarge past `most_states`.
SubsetAutomaton subset_automaton(const FiniteAutomaton& automaton, std::size_t most_states = limits::computed_states);

/// {p,q}, or ∅.
std::string subset_name(const FiniteAutomaton& automaton, const StateSet& states);

}  // namespace cfgrade
