#include "model/regular/minimisation.hpp"

#include <map>
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/random.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/subsets.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

Partition renumbered(const std::vector<int>& classes) {
    std::map<int, int> numbers;
    return mapped(classes,
                  [&](int old) { return numbers.try_emplace(old, static_cast<int>(numbers.size())).first->second; });
}

std::vector<StateSet> classes_of(const Partition& partition) {
    std::vector<StateSet> classes;
    for (std::size_t state = 0; state < partition.size(); ++state) {
        classes.resize(std::max<std::size_t>(classes.size(), partition[state] + 1));
        classes[partition[state]].push_back(static_cast<int>(state));
    }
    return classes;
}

std::vector<Partition> refinements(const FiniteAutomaton& automaton, bool keeps_all) {
    const FiniteAutomaton total = with_a_sink(automaton);
    const Successors successors(total);
    const WorkMeter meter;
    std::vector<Partition> rounds;
    for (Partition classes = renumbered(mapped(total.states, [](const auto& state) { return state.is_final ? 1 : 0; }));
         ;) {
        if (!keeps_all) rounds.clear();
        rounds.push_back(subrange(classes, 0, automaton.states.size()));
        Partition finer = classes;
        for (int letter = 0; letter < total.letter_count(); ++letter) {
            for (int state = 0; state < total.size(); ++state)
                finer[state] = finer[state] * total.size() + classes[successors.of(state, letter)[0]];
            finer = renumbered(finer);
        }
        WorkMeter::count(40 * total.moves.size());
        if (meter.units() > budgets::regular_construction) throw TooLarge("result-has-too-many-moves"_message);
        if (finer == classes) break;
        classes = std::move(finer);
    }
    // The last rounds may have split off only the sink.
    while (rounds.size() > 1 && rounds.back() == rounds[rounds.size() - 2]) rounds.pop_back();
    return rounds;
}

Partition equivalent_states(const FiniteAutomaton& automaton) { return refinements(automaton, false).back(); }

FiniteAutomaton quotient(const FiniteAutomaton& automaton, const Partition& partition) {
    FiniteAutomaton made{automaton.letters};
    const std::vector<StateSet> classes = classes_of(partition);
    for (const StateSet& members : classes) made.add_state(automaton.name(members[0]), automaton.is_final(members[0]));
    made.starts = mapped(automaton.starts, [&](int state) { return partition[state]; });
    for (const Transition& move : automaton.moves) {
        if (classes[partition[move.from]][0] == move.from)
            made.moves.push_back({partition[move.from], move.letter, partition[move.to]});
    }
    made.tidy();
    return made;
}

FiniteAutomaton minimal_automaton(const FiniteAutomaton& automaton) {
    // The subsets are found breadth first, and so are the first members of their classes.
    const FiniteAutomaton subsets = subset_automaton(over(automaton, sorted(automaton.letters))).automaton;
    return numbered(quotient(subsets, equivalent_states(subsets)), "q");
}

std::uint64_t digest_of(const FiniteAutomaton& automaton) {
    // Without its sink it is the same over more letters.
    const FiniteAutomaton least = trimmed(minimal_automaton(automaton));
    std::string text = join(mapped(least.finals(), [](int state) { return std::to_string(state); }), " ");
    for (const Transition& move : least.moves)
        text += "\n" + std::to_string(move.from) + " " + least.letters[move.letter] + " " + std::to_string(move.to);
    return Random(stable_hash(text)).next();
}

}  // namespace cfgrade
