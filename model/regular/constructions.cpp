#include "model/regular/constructions.hpp"

#include <map>
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/regular/subsets.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

void require_few_states(std::size_t count) {
    if (count > limits::computed_states)
        throw TooLarge("too-many-subsets"_message.with("limit", limits::computed_states));
}

void require_few_moves(std::size_t count) {
    if (count > 20 * limits::computed_states) throw TooLarge("result-has-too-many-moves"_message);
}

}  // namespace

FiniteAutomaton over(FiniteAutomaton automaton, const Names& letters) {
    if (automaton.letters == letters) return automaton;
    const Names old = std::exchange(automaton.letters, letters);
    append(automaton.letters, without(old, letters));
    const std::vector<int> number = automaton.letters_of(old);
    for (Transition& move : automaton.moves) move.letter = move.letter == no_letter ? no_letter : number[move.letter];
    automaton.tidy();
    return automaton;
}

FiniteAutomaton restricted_to(const FiniteAutomaton& automaton, const std::vector<int>& kept) {
    FiniteAutomaton part{automaton.letters};
    std::vector<int> number(automaton.states.size(), -1);
    for (const int state : kept) {
        number[state] = part.size();
        part.states.push_back(automaton.states[state]);
    }
    for (const int state : automaton.starts) {
        if (number[state] >= 0) part.starts.push_back(number[state]);
    }
    for (const Transition& move : automaton.moves) {
        if (number[move.from] >= 0 && number[move.to] >= 0)
            part.moves.push_back({number[move.from], move.letter, number[move.to], move.at});
    }
    part.tidy();
    return part;
}

FiniteAutomaton trimmed(const FiniteAutomaton& automaton) {
    const StateSet reached = reachable_states(automaton), live = live_states(automaton);
    StateSet useful;
    std::set_intersection(reached.begin(), reached.end(), live.begin(), live.end(), std::back_inserter(useful));
    return useful.empty() ? FiniteAutomaton{automaton.letters, {{automaton.name(automaton.starts.at(0))}}, {0}}
                          : restricted_to(automaton, useful);
}

FiniteAutomaton numbered(FiniteAutomaton automaton, const std::string& prefix) {
    for (int state = 0; state < automaton.size(); ++state)
        automaton.states[state] = {prefix + std::to_string(state), automaton.is_final(state)};
    return automaton;
}

FiniteAutomaton lettered(FiniteAutomaton automaton) {
    // A sheet has other uses for F, K, L, M, N and Q.
    const Names free = without(split("A B C D E G H I J O P R S T U V W X Y Z", ' '), automaton.letters);
    for (std::size_t i = 0; i < automaton.states.size(); ++i) {
        FiniteAutomaton::State& state = automaton.states[i];
        state.subset =
            std::exchange(state.name, automaton.states.size() <= free.size() ? free[i] : "D" + std::to_string(i));
    }
    return automaton;
}

FiniteAutomaton with_a_sink(FiniteAutomaton automaton) {
    if (is_total(automaton)) return automaton;
    const int sink = automaton.add_state(automaton.fresh_name("z"));
    const Successors successors(automaton);
    for (int state = 0; state <= sink; ++state) {
        for (int letter = 0; letter < automaton.letter_count(); ++letter) {
            if (successors.of(state, letter).empty()) automaton.moves.push_back({state, letter, sink});
        }
    }
    automaton.tidy();
    return automaton;
}

FiniteAutomaton with_one_start(FiniteAutomaton automaton) {
    if (automaton.starts.size() == 1) return automaton;
    const int start = automaton.add_state(automaton.fresh_name("s"));
    for (const int old : std::exchange(automaton.starts, {start})) automaton.moves.push_back({start, no_letter, old});
    return restricted_to(automaton, concatenated({start}, subrange(automaton.all_states(), 0, start)));
}

FiniteAutomaton without_epsilon_moves(const FiniteAutomaton& automaton) {
    if (!has_epsilon_moves(automaton)) return automaton;
    const Successors successors(automaton);
    FiniteAutomaton free{automaton.letters, automaton.states, automaton.starts};
    std::size_t members = 0;
    for (int state = 0; state < automaton.size(); ++state) {
        const StateSet closure = successors.closure({state});
        free.states[state].is_final = automaton.has_a_final(closure);
        for (int letter = 0; letter < automaton.letter_count(); ++letter) {
            for (const int next : successors.step(closure, letter)) free.moves.push_back({state, letter, next});
        }
        members += closure.size() * (1 + automaton.letters.size());
        require_few_moves(free.moves.size() + members / 100);
    }
    return free;
}

FiniteAutomaton completed(const FiniteAutomaton& automaton) {
    return is_deterministic(automaton) ? with_a_sink(automaton) : lettered(subset_automaton(automaton).automaton);
}

FiniteAutomaton with_finals_swapped(FiniteAutomaton automaton) {
    for (FiniteAutomaton::State& state : automaton.states) state.is_final = !state.is_final;
    return automaton;
}

FiniteAutomaton complement(const FiniteAutomaton& automaton) { return with_finals_swapped(completed(automaton)); }

FiniteAutomaton reversal(FiniteAutomaton automaton) {
    const StateSet starts = std::exchange(automaton.starts, automaton.finals());
    for (FiniteAutomaton::State& state : automaton.states) state = {state.name};
    for (const int state : starts) automaton.states[state].is_final = true;
    for (Transition& move : automaton.moves) std::swap(move.from, move.to);
    if (automaton.starts.empty()) automaton.starts = {automaton.add_state(automaton.fresh_name("s"))};
    automaton.tidy();
    return automaton;
}

FiniteAutomaton iteration(FiniteAutomaton automaton) {
    const int start = automaton.add_state(automaton.fresh_name("s"), true);
    for (const int old : std::exchange(automaton.starts, {start})) {
        for (const int final_state : automaton.finals()) {
            if (final_state != old) automaton.moves.push_back({final_state, no_letter, old});
        }
    }
    return restricted_to(automaton, concatenated({start}, subrange(automaton.all_states(), 0, start)));
}

FiniteAutomaton without_the_empty_word(const FiniteAutomaton& automaton) {
    const Successors successors(automaton);
    const StateSet closure = successors.closure(automaton.starts);
    FiniteAutomaton made = automaton;
    made.starts = {made.add_state(made.fresh_name("s"))};
    for (int letter = 0; letter < made.letter_count(); ++letter) {
        for (const int next : successors.step(closure, letter)) made.moves.push_back({made.starts[0], letter, next});
    }
    return made;
}

FiniteAutomaton side_by_side(const FiniteAutomaton& first, const FiniteAutomaton& second) {
    const FiniteAutomaton other = over(second, first.letters);
    FiniteAutomaton both = over(first, other.letters);
    NameSet taken;
    for (const FiniteAutomaton::State& state : first.states) taken.insert(state.name);
    for (FiniteAutomaton::State state : other.states) {
        while (!taken.insert(state.name).second) state.name += '\'';
        both.states.push_back(std::move(state));
    }
    for (const int state : other.starts) both.starts.push_back(first.size() + state);
    for (const Transition& move : other.moves)
        both.moves.push_back({first.size() + move.from, move.letter, first.size() + move.to});
    return both;
}

FiniteAutomaton concatenation(const FiniteAutomaton& first, const FiniteAutomaton& second) {
    FiniteAutomaton both = side_by_side(first, second);
    both.starts = first.starts;
    for (const int state : first.finals()) {
        both.states[state].is_final = false;
        for (const int start : second.starts) both.moves.push_back({state, no_letter, first.size() + start});
    }
    both.tidy();
    return both;
}

FiniteAutomaton product(const FiniteAutomaton& first, const FiniteAutomaton& second, PairIsFinal rule) {
    const FiniteAutomaton right = over(second, first.letters);
    const Successors of_first(first), of_second(right);
    FiniteAutomaton made{right.letters};
    std::vector<std::pair<int, int>> pairs;
    std::map<std::pair<int, int>, int> numbers;
    const auto number_of = [&](int one, int other) {
        const auto [entry, is_new] = numbers.try_emplace({one, other}, made.size());
        if (!is_new) return entry->second;
        require_few_states(numbers.size());
        pairs.emplace_back(one, other);
        const bool is_final = rule == PairIsFinal::if_either
                                  ? first.is_final(one) || right.is_final(other)
                                  : first.is_final(one) && right.is_final(other) == (rule == PairIsFinal::if_both);
        return made.add_state("(" + first.name(one) + "," + right.name(other) + ")", is_final);
    };
    for (const int one : first.starts) {
        for (const int other : right.starts) made.starts.push_back(number_of(one, other));
    }
    for (int state = 0; state < made.size(); ++state) {
        const auto [one, other] = pairs[state];
        for (const int next : of_first.of(one, no_letter))
            made.moves.push_back({state, no_letter, number_of(next, other)});
        for (const int next : of_second.of(other, no_letter))
            made.moves.push_back({state, no_letter, number_of(one, next)});
        for (int letter = 0; letter < made.letter_count(); ++letter) {
            for (const int next : of_first.of(one, letter)) {
                for (const int other_next : of_second.of(other, letter))
                    made.moves.push_back({state, letter, number_of(next, other_next)});
            }
            require_few_moves(made.moves.size());
        }
    }
    made.tidy();
    return made;
}

Automaton product(const Automaton& pushdown, const FiniteAutomaton& finite) {
    const FiniteAutomaton other = completed(finite);
    const Successors successors(other);
    const StateSet live = live_states(other);
    Automaton made = pushdown;
    made.moves.clear();
    made.finals.clear();
    std::vector<std::pair<std::string, int>> pairs;
    std::map<std::pair<std::string, int>, std::string> names;
    NameSet taken;
    const auto name_of = [&](const std::string& state, int other_state) {
        const auto [entry, is_new] = names.try_emplace({state, other_state}, state + other.name(other_state));
        if (!is_new) return entry->second;
        if (names.size() > limits::states) throw TooLarge("too-many-subsets"_message.with("limit", limits::states));
        while (!taken.insert(entry->second).second) entry->second += '\'';
        pairs.emplace_back(state, other_state);
        if (contains(pushdown.finals, state) && other.is_final(other_state)) made.finals.push_back(entry->second);
        return entry->second;
    };
    made.start = name_of(pushdown.start, other.starts[0]);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        const auto [state, other_state] = pairs[i];
        for (const Move& move : pushdown.moves) {
            if (move.from != state) continue;
            StateSet reached{other_state};
            for (const int letter : other.letters_of(move.read)) reached = successors.step(reached, letter);
            if (reached.empty() || !contains(live, reached[0])) continue;
            made.moves.push_back({names.at({state, other_state}), move.read, move.pop, name_of(move.to, reached[0]),
                                  move.push, move.is_flip});
        }
        if (made.moves.size() > limits::rules) throw TooLarge("result-has-too-many-moves"_message);
    }
    return made;
}

Automaton as_pushdown_automaton(const FiniteAutomaton& automaton) {
    const FiniteAutomaton one = with_one_start(automaton);
    Automaton made{.start = one.name(one.starts[0]), .finals = one.names(one.finals())};
    for (const Transition& move : one.moves)
        made.moves.push_back({one.name(move.from),
                              move.letter == no_letter ? Word{} : one.word({move.letter}),
                              {},
                              one.name(move.to),
                              {}});
    return made;
}

std::optional<FiniteAutomaton> as_finite_automaton(const Automaton& automaton) {
    const auto does_more = [](const Move& move) {
        return move.is_flip || move.read.size() > 1 || !move.pop.empty() || !move.push.empty();
    };
    const bool accepts_by_state = automaton.acceptance == Acceptance::final_state ||
                                  (automaton.acceptance == Acceptance::both && !automaton.bottom);
    if (any_of(automaton.moves, does_more) || !accepts_by_state) return std::nullopt;
    FiniteAutomaton made{terminals_of(automaton)};
    std::map<std::string, int> number;
    for (const std::string& name : states_of(automaton))
        number[name] = made.add_state(name, contains(automaton.finals, name));
    made.starts = {number.at(automaton.start)};
    for (const Move& move : automaton.moves)
        made.moves.push_back({number.at(move.from), move.read.empty() ? no_letter : made.letters_of(move.read)[0],
                              number.at(move.to), move.at});
    made.tidy();
    return made;
}

}  // namespace cfgrade
