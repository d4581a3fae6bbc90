#include "model/automaton.hpp"

#include <tuple>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

Names first_mentions(const Names& mentions) {
    NameSet seen;
    return filtered(mentions, [&](const std::string& name) { return seen.insert(name).second; });
}

bool begins_with(const Names& whole, const Names& prefix) {
    return prefix.size() <= whole.size() && std::equal(prefix.begin(), prefix.end(), whole.begin());
}

}  // namespace

bool Move::operator==(const Move& other) const {
    return std::tie(from, read, pop, to, push, is_flip) ==
           std::tie(other.from, other.read, other.pop, other.to, other.push, other.is_flip);
}

Names states_of(const Automaton& automaton) {
    Names mentions{automaton.start};
    for (const Move& move : automaton.moves) append(mentions, {move.from, move.to});
    return first_mentions(concatenated(mentions, automaton.finals));
}

Names states_by_their_moves(const Automaton& automaton) {
    Names states{automaton.start};
    for (const Move& move : automaton.moves) add_once(states, move.from);
    for (const std::string& state : states_of(automaton)) add_once(states, state);
    return states;
}

Names stack_symbols_of(const Automaton& automaton) {
    Names mentions;
    if (automaton.bottom) mentions.push_back(*automaton.bottom);
    for (const Move& move : automaton.moves) append(mentions, concatenated(move.pop, move.push));
    return first_mentions(mentions);
}

Names terminals_of(const Automaton& automaton) {
    NameSet found;
    for (const Move& move : automaton.moves) found.insert(move.read.begin(), move.read.end());
    return {found.begin(), found.end()};
}

bool Move::operator<(const Move& other) const {
    return std::tie(from, read, pop, to, push, is_flip) <
           std::tie(other.from, other.read, other.pop, other.to, other.push, other.is_flip);
}

std::vector<Move> without_repeats(std::vector<Move> moves) {
    std::set<Move> seen;
    std::erase_if(moves, [&](const Move& move) { return !seen.insert(move).second; });
    return moves;
}

bool can_flip(const Automaton& automaton) {
    return automaton.flips > 0 && any_of(automaton.moves, [](const Move& move) { return move.is_flip; });
}

bool is_ordinary(const Move& move) { return move.is_flip || (move.read.size() <= 1 && move.pop.size() == 1); }

bool is_ordinary(const Automaton& automaton) {
    return automaton.bottom && all_of(automaton.moves, [](const Move& move) { return is_ordinary(move); });
}

void enforce_limits(const Automaton& automaton) {
    const auto require = [](std::size_t count, std::size_t limit, const Message& complaint) {
        if (count <= limit) return;
        throw InputError(complaint.with("count", count).with("limit", limit));
    };
    require(automaton.moves.size(), limits::rules, "automaton-limit-moves"_message);
    std::size_t size = 0;
    for (const Move& move : automaton.moves) {
        const std::size_t length = move.read.size() + move.pop.size() + move.push.size();
        require(length, limits::rule_length, "automaton-limit-move-length"_message);
        size += length;
    }
    require(size, limits::grammar_size, "automaton-limit-size"_message);
    require(states_of(automaton).size(), limits::states, "automaton-limit-states"_message);
    require(stack_symbols_of(automaton).size(), limits::nonterminals, "automaton-limit-stack-symbols"_message);
    require(terminals_of(automaton).size(), limits::terminals, "automaton-limit-terminals"_message);
    require(automaton.flips, limits::marks, "automaton-limit-flips"_message);
    for (const Names& names : {states_of(automaton), stack_symbols_of(automaton), terminals_of(automaton)}) {
        for (const std::string& name : names)
            require(name.size(), limits::name_length, "automaton-limit-name-length"_message);
    }
}

Configuration initial_configuration(const Automaton& automaton, const Word& word) {
    return {automaton.start, word, automaton.bottom ? Names{*automaton.bottom} : Names{}};
}

std::optional<Configuration> after_move(const Automaton& automaton, const Configuration& from, const Move& move) {
    if (move.from != from.state || !begins_with(from.input, move.read) || !begins_with(from.stack, move.pop))
        return std::nullopt;
    Configuration next{move.to, subrange(from.input, move.read.size()),
                       spliced(from.stack, 0, move.pop.size(), move.push), from.flips};
    if (move.is_flip) {
        if (++next.flips > automaton.flips) return std::nullopt;
        std::reverse(next.stack.begin(), next.stack.end() - (automaton.bottom && !next.stack.empty() ? 1 : 0));
    }
    return next;
}

bool is_accepting(const Automaton& automaton, const Configuration& configuration) {
    return configuration.input.empty() &&
           (automaton.acceptance == Acceptance::empty_stack || contains(automaton.finals, configuration.state)) &&
           (automaton.acceptance == Acceptance::final_state || configuration.stack.empty());
}

}  // namespace cfgrade
