#include "model/regular/subsets.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

LazySubsets::LazySubsets(const FiniteAutomaton& automaton, Budget& budget)
    : automaton_(automaton), budget_(budget), successors_(automaton), of_one_state_(automaton.states.size(), -1) {
    number_of(successors_.closure(automaton.starts));
}

int LazySubsets::after(int subset, int letter) {
    const WorkMeter meter;
    successors_.advance(members(subset), letter, next_);
    std::sort(next_.begin(), next_.end());
    budget_.spend(meter.units() + 8 * next_.size());
    return number_of(next_);
}

int LazySubsets::number_of(const StateSet& states) {
    if (states.size() == 1) {
        if (of_one_state_[states[0]] >= 0) return of_one_state_[states[0]];
        of_one_state_[states[0]] = size();
    } else {
        std::uint64_t hash = 0;
        for (const int state : states) hash = Random(hash + state).next();
        for (auto [known, end] = by_hash_.equal_range(hash); known != end; ++known) {
            const std::span<const int> own = members(known->second);
            if (std::equal(own.begin(), own.end(), states.begin(), states.end())) return known->second;
        }
        by_hash_.emplace(hash, size());
    }
    // The memory is paid for too.
    budget_.spend(200 + 8 * states.size());
    append(members_, states);
    begins_.push_back(members_.size());
    is_final_.push_back(automaton_.has_a_final(states));
    return size() - 1;
}

std::string subset_name(const FiniteAutomaton& automaton, const StateSet& states) {
    return states.empty() ? "∅" : "{" + join(automaton.names(states), ",") + "}";
}

SubsetAutomaton subset_automaton(const FiniteAutomaton& automaton, std::size_t most_states) {
    const TooLarge too_large("too-many-subsets"_message.with("limit", most_states));
    SubsetAutomaton made{{.letters = automaton.letters, .starts = {0}}, {}};
    try {
        Budget budget(budgets::regular_construction);
        LazySubsets subsets(automaton, budget);
        for (int subset = 0; subset < subsets.size(); ++subset) {
            if (made.subsets.size() >= most_states) throw TooLarge(too_large);
            const StateSet& members =
                made.subsets.emplace_back(subsets.members(subset).begin(), subsets.members(subset).end());
            budget.spend(30 * (members.size() + automaton.letters.size()));
            made.automaton.add_state(subset_name(automaton, members), subsets.is_final(subset));
            for (int letter = 0; letter < automaton.letter_count(); ++letter)
                made.automaton.moves.push_back({subset, letter, subsets.after(subset, letter)});
        }
    } catch (const BudgetExhausted&) {
        throw TooLarge(too_large);
    }
    return made;
}

}  // namespace cfgrade
