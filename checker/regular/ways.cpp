#include "checker/regular/ways.hpp"

#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/subsets.hpp"

namespace cfgrade {

Message way_through(const FiniteAutomaton& automaton, const Word& word) {
    constexpr std::size_t longest_shown = 60;
    const std::vector<StateSet> sets = sets_along(automaton, word);
    if (word.size() <= longest_shown && accepts(automaton, word))
        return "accepting-run"_message.with("run",
                                            slot::Code{run_text(automaton, accepting_run(automaton, word).value())});
    const std::vector<int> letters = automaton.letters_of(word);
    const bool has_single_states = all_of(sets, [](const StateSet& states) { return states.size() == 1; });
    std::string way = sets.size() > longest_shown ? "…" : "";
    for (std::size_t i = sets.size() - std::min(sets.size(), longest_shown); i < sets.size(); ++i) {
        if (i > 0) way += " -" + letter_text(automaton.letters, letters[i - 1]) + "→ ";
        way += has_single_states ? automaton.name(sets[i][0]) : subset_name(automaton, sets[i]);
    }
    if (sets.size() <= word.size())
        return "way-is-stuck"_message.with("run", slot::Code{way}).with("terminal", word[sets.size() - 1]);
    return (automaton.has_a_final(sets.back()) ? "accepting-run"_message : "way-ends-outside"_message)
        .with("run", slot::Code{way});
}

}  // namespace cfgrade
