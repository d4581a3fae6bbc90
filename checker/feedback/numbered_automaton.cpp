#include "checker/feedback/numbered_automaton.hpp"

#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// −1 for a name that is not among `all`.
Symbols numbers_among(const Names& all, const Names& names) {
    return mapped(names, [&](const std::string& name) {
        const auto found = std::find(all.begin(), all.end(), name);
        return found == all.end() ? -1 : static_cast<int>(found - all.begin());
    });
}

Names names_among(const Names& all, const Symbols& numbers) {
    return mapped(numbers, [&](int number) { return all[number]; });
}

}  // namespace

AutomatonNumbering::AutomatonNumbering(const Automaton& automaton, Names terminals)
    : automaton_(automaton),
      states_(states_of(automaton)),
      terminals_(std::move(terminals)),
      stack_(stack_symbols_of(automaton)) {}

NumberedAutomaton AutomatonNumbering::numbered() const {
    // The start and the bottom are mentioned first.
    return {0,
            automaton_.bottom ? std::optional(0) : std::nullopt,
            static_cast<int>(stack_.size()),
            mapped(states_, [&](const std::string& state) { return contains(automaton_.finals, state); }),
            automaton_.acceptance,
            mapped(automaton_.moves, [&](const Move& move) { return numbered(move).value(); })};
}

std::optional<NumberedMove> AutomatonNumbering::numbered(const Move& move) const {
    const Symbols ends = numbers_among(states_, {move.from, move.to});
    NumberedMove made{ends[0], numbers_among(terminals_, move.read), numbers_among(stack_, move.pop),
                      ends[1], numbers_among(stack_, move.push),     move.is_flip};
    if (contains(ends, -1) || contains(made.read, -1) || contains(made.pop, -1) || contains(made.push, -1))
        return std::nullopt;
    return made;
}

Automaton AutomatonNumbering::named(const NumberedAutomaton& changed) const {
    Automaton automaton{automaton_.start, automaton_.bottom, {}, changed.acceptance, {}, automaton_.flips};
    for (std::size_t state = 0; state < states_.size(); ++state) {
        if (changed.is_final[state]) automaton.finals.push_back(states_[state]);
    }
    automaton.moves = mapped(changed.moves, [&](const NumberedMove& move) {
        return Move{states_[move.from], names_among(terminals_, move.read), names_among(stack_, move.pop),
                    states_[move.to],   names_among(stack_, move.push),     move.is_flip};
    });
    return automaton;
}

}  // namespace cfgrade
