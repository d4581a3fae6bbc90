#include "model/transform/single_reads.hpp"

#include <map>

#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

Automaton with_single_reads(const Automaton& automaton) {
    Automaton result = automaton;
    result.moves.clear();
    Names states = states_of(automaton);
    std::map<std::tuple<Word, std::string, Names, bool>, std::string> state_before;  // by what is left to do
    std::vector<Move> inner;
    for (Move move : automaton.moves) {
        std::vector<Move>* moves = &result.moves;
        const bool pops_last = move.push.empty();
        for (; move.read.size() > 1; moves = &inner) {
            const Word rest = subrange(move.read, 1);
            const Names top = pops_last ? move.pop : Names{move.push[0]};
            std::string& next = state_before[{rest, move.to, top, pops_last}];
            for (int number = 1; next.empty(); ++number) {
                if (!contains(states, move.to + std::to_string(number)))
                    states.push_back(next = move.to + std::to_string(number));
            }
            moves->push_back({move.from, {move.read[0]}, move.pop, next, pops_last ? move.pop : move.push});
            move = {next, rest, top, move.to, pops_last ? Names{} : top};
        }
        moves->push_back(move);
    }
    result.moves = without_repeats(concatenated(result.moves, inner));
    return result;
}

Automaton with_chains_joined(Automaton automaton) {
    for (const std::string& state : states_of(automaton)) {
        const std::vector<Move> out = filtered(automaton.moves, [&](const Move& move) { return move.from == state; });
        const bool is_a_link = is_digit(state.back()) && state != automaton.start &&
                               !contains(automaton.finals, state) && out.size() == 1 && out[0].to != state &&
                               out[0].pop.size() == 1 && !out[0].read.empty();
        const auto leads_on = [&](const Move& move) {
            return move.to != state || subrange(move.push, 0, 1) == out[0].pop;
        };
        if (!is_a_link || !all_of(automaton.moves, leads_on)) continue;
        std::erase(automaton.moves, out[0]);
        for (Move& move : automaton.moves) {
            if (move.to == state)
                move = {move.from, concatenated(move.read, out[0].read), move.pop, out[0].to,
                        spliced(move.push, 0, 1, out[0].push)};
        }
    }
    return automaton;
}

}  // namespace cfgrade
