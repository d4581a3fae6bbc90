#include "model/regular/finite_automaton.hpp"

#include <numeric>
#include "model/budget.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/graph.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

StateSet states_reached(const FiniteAutomaton& automaton, const StateSet& sources, bool is_backwards) {
    Graph graph(automaton.size());
    for (const Transition& move : automaton.moves)
        graph[is_backwards ? move.to : move.from].push_back(is_backwards ? move.from : move.to);
    graph.push_back(sources);
    return sorted(subrange(reached_from(graph, automaton.size()), 1));
}

}  // namespace

bool FiniteAutomaton::has_a_final(const StateSet& some) const {
    return any_of(some, [&](int state) { return is_final(state); });
}

StateSet FiniteAutomaton::all_states() const {
    StateSet all(states.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

StateSet FiniteAutomaton::finals() const {
    return filtered(all_states(), [&](int state) { return is_final(state); });
}

Names FiniteAutomaton::names(const StateSet& some) const {
    return mapped(some, [&](int state) { return name(state); });
}

std::vector<int> FiniteAutomaton::letters_of(const Word& word) const {
    return mapped(word, [&](const std::string& letter) {
        return static_cast<int>(std::find(letters.begin(), letters.end(), letter) - letters.begin());
    });
}

Word FiniteAutomaton::word(const std::vector<int>& numbers) const {
    return mapped(numbers, [&](int letter) { return letters[letter]; });
}

int FiniteAutomaton::add_state(std::string name, bool is_final) {
    states.push_back({std::move(name), is_final});
    return size() - 1;
}

std::string FiniteAutomaton::fresh_name(std::string wanted) const {
    while (contains(letters, wanted) || any_of(states, [&](const State& state) { return state.name == wanted; }))
        wanted += '\'';
    return wanted;
}

void FiniteAutomaton::tidy() {
    if (!std::is_sorted(moves.begin(), moves.end())) std::stable_sort(moves.begin(), moves.end());
    moves.erase(std::unique(moves.begin(), moves.end()), moves.end());
    std::sort(starts.begin(), starts.end());
    starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
}

void Successors::assign(const FiniteAutomaton& automaton) {
    columns_ = automaton.letter_count() + 1;
    const auto cell_of = [&](const Transition& move) {
        return static_cast<std::size_t>(move.from) * columns_ + move.letter + 1;
    };
    begins_.assign(automaton.states.size() * columns_ + 2, 0);
    for (const Transition& move : automaton.moves) ++begins_[cell_of(move) + 2];
    std::partial_sum(begins_.begin(), begins_.end(), begins_.begin());
    targets_.resize(automaton.moves.size());
    for (const Transition& move : automaton.moves) targets_[begins_[cell_of(move) + 1]++] = move.to;
    marks_.resize(automaton.states.size());
    has_epsilon_moves_ = has_epsilon_moves(automaton);
    WorkMeter::count(20 + begins_.size() + 3 * targets_.size());
}

void Successors::add_closure(std::vector<int>& states) const {
    std::size_t work = 0;
    for (std::size_t i = 0; has_epsilon_moves_ && i < states.size(); ++i) {
        const std::span<const int> targets = of(states[i], no_letter);
        for (const int next : targets) add_new(next, states);
        work += 2 + targets.size();
    }
    WorkMeter::count(work);
}

StateSet Successors::closure(const StateSet& states) const {
    ++mark_;
    StateSet all;
    for (const int state : states) add_new(state, all);
    add_closure(all);
    return sorted(std::move(all));
}

StateSet Successors::step(const StateSet& states, int letter) const {
    ++mark_;
    StateSet all;
    for (const int state : states) {
        for (const int next : of(state, letter)) add_new(next, all);
    }
    return sorted(std::move(all));
}

void Successors::advance(std::span<const int> from, int letter, std::vector<int>& to) const {
    ++mark_;
    to.clear();
    std::size_t work = 3;
    for (const int state : from) {
        const std::span<const int> targets = of(state, letter);
        for (const int next : targets) add_new(next, to);
        work += 2 + targets.size();
    }
    WorkMeter::count(work);
    add_closure(to);
}

bool has_epsilon_moves(const FiniteAutomaton& automaton) {
    return any_of(automaton.moves, [](const Transition& move) { return move.letter == no_letter; });
}

bool is_deterministic(const FiniteAutomaton& automaton) {
    const Successors successors(automaton);
    return automaton.starts.size() == 1 && all_of(automaton.moves, [&](const Transition& move) {
               return move.letter != no_letter && successors.of(move.from, move.letter).size() == 1;
           });
}

bool is_total(const FiniteAutomaton& automaton) {
    const Successors successors(automaton);
    for (int state = 0; state < automaton.size(); ++state) {
        for (int letter = 0; letter < automaton.letter_count(); ++letter) {
            if (successors.of(state, letter).empty()) return false;
        }
    }
    return true;
}

StateSet reachable_states(const FiniteAutomaton& automaton) {
    return states_reached(automaton, automaton.starts, false);
}

StateSet live_states(const FiniteAutomaton& automaton) { return states_reached(automaton, automaton.finals(), true); }

std::vector<StateSet> sets_along(const FiniteAutomaton& automaton, const Word& word) {
    const Successors successors(automaton);
    std::vector<StateSet> sets{successors.closure(automaton.starts)};
    StateSet next;
    for (const int letter : automaton.letters_of(word)) {
        successors.advance(sets.back(), letter, next);
        if (next.empty()) break;
        sets.push_back(sorted(next));
    }
    return sets;
}

bool accepts(const FiniteAutomaton& automaton, const Word& word) {
    const std::vector<StateSet> sets = sets_along(automaton, word);
    return sets.size() > word.size() && automaton.has_a_final(sets.back());
}

std::optional<FiniteRun> accepting_run(const FiniteAutomaton& automaton, const Word& word) {
    constexpr std::size_t most_configurations = 4'000'000;
    if (automaton.states.size() * (word.size() + 1) > most_configurations)
        throw TooLarge("run-too-long-to-write"_message);
    struct Visit {
        int state;
        std::size_t read, earlier;
        int letter;
    };
    const Successors successors(automaton);
    const std::vector<int> letters = automaton.letters_of(word);
    std::vector<bool> is_seen(automaton.states.size() * (word.size() + 1));
    std::vector<Visit> visits;
    const auto visit = [&](const Visit& next) {
        if (is_seen[next.read * automaton.size() + next.state]) return;
        is_seen[next.read * automaton.size() + next.state] = true;
        visits.push_back(next);
    };
    for (const int start : automaton.starts) visit({start, 0, 0, no_letter});
    for (std::size_t i = 0; i < visits.size(); ++i) {
        const Visit here = visits[i];
        if (here.read == word.size() && automaton.is_final(here.state)) {
            std::vector<Transition> moves;
            std::size_t at = i;
            for (; at >= automaton.starts.size(); at = visits[at].earlier)
                moves.push_back({visits[visits[at].earlier].state, visits[at].letter, visits[at].state});
            return FiniteRun{visits[at].state, reversed(std::move(moves))};
        }
        for (const int next : successors.of(here.state, no_letter)) visit({next, here.read, i, no_letter});
        if (here.read == word.size()) continue;
        for (const int next : successors.of(here.state, letters[here.read]))
            visit({next, here.read + 1, i, letters[here.read]});
    }
    return std::nullopt;
}

void enforce_limits(const FiniteAutomaton& automaton) {
    const auto require = [](std::size_t count, std::size_t limit, const Message& excess) {
        if (count > limit) throw InputError(excess.with("count", count).with("limit", limit));
    };
    require(automaton.states.size(), limits::states, "automaton-limit-states"_message);
    require(automaton.moves.size(), limits::rules, "automaton-limit-moves"_message);
    require(automaton.letters.size(), limits::terminals, "automaton-limit-terminals"_message);
}

}  // namespace cfgrade
