#include "tests/support/enumerator.hpp"

#include <map>
#include <tuple>

#include "model/containers.hpp"

namespace cfgrade {

std::set<Word> enumerate(const Grammar& grammar, std::size_t length) {
    std::map<std::string, std::vector<std::set<Word>>> known;
    for (const std::string& name : grammar.nonterminals) known[name].resize(length + 1);
    for (bool grew = true; grew;) {
        grew = false;
        for (const Rule& rule : grammar.rules) {
            std::set<Word> made{{}};
            for (const Symbol& symbol : rule.body) {
                for (const Word& prefix : std::exchange(made, {})) {
                    if (symbol.is_terminal && prefix.size() < length) made.insert(concatenated(prefix, {symbol.name}));
                    for (std::size_t more = 0; !symbol.is_terminal && prefix.size() + more <= length; ++more) {
                        for (const Word& rest : known[symbol.name][more]) made.insert(concatenated(prefix, rest));
                    }
                }
            }
            for (const Word& word : made) grew |= known[rule.head][word.size()].insert(word).second;
        }
    }
    std::set<Word> words;
    for (const std::set<Word>& of_length : known[grammar.start]) words.insert(of_length.begin(), of_length.end());
    return words;
}

std::set<Word> simulate(const Automaton& automaton, std::size_t length, std::size_t height) {
    using State = std::tuple<std::string, Word, Names, int>;
    std::vector<State> pending{{automaton.start, {}, automaton.bottom ? Names{*automaton.bottom} : Names{}, 0}};
    std::set<State> seen{pending[0]};
    std::set<Word> words;
    while (!pending.empty()) {
        const auto [state, word, stack, flips] = pending.back();
        pending.pop_back();
        const bool is_final = contains(automaton.finals, state);
        if (automaton.acceptance == Acceptance::final_state
                ? is_final
                : stack.empty() && (is_final || automaton.acceptance == Acceptance::empty_stack))
            words.insert(word);
        for (const Move& move : automaton.moves) {
            if (move.from != state || subrange(stack, 0, move.pop.size()) != move.pop ||
                (move.is_flip && flips == automaton.flips))
                continue;
            Names next = concatenated(move.push, subrange(stack, move.pop.size()));
            if (move.is_flip && !next.empty()) std::reverse(next.begin(), next.end() - (automaton.bottom ? 1 : 0));
            const State after{move.to, concatenated(word, move.read), next, flips + (move.is_flip ? 1 : 0)};
            if (word.size() + move.read.size() <= length && next.size() <= height && seen.insert(after).second)
                pending.push_back(after);
        }
    }
    return words;
}

Word plain_rho(const Word& marked) {
    const auto at = static_cast<std::size_t>(std::find(marked.begin(), marked.end(), "®") - marked.begin());
    return at == marked.size() ? marked
                               : concatenated(subrange(marked, 0, at), plain_rho(reversed(subrange(marked, at + 1))));
}

}  // namespace cfgrade
