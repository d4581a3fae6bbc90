#include "generator/drawing/finite_draws.hpp"

#include "model/containers.hpp"
#include "model/graph.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/minimisation.hpp"

namespace cfgrade {
namespace {

int below(int bound, Random& random) { return static_cast<int>(random.below(bound)); }

FiniteAutomaton with_drawn_finals(const Names& letters, int states, int finals, Random& random) {
    FiniteAutomaton automaton{.letters = letters, .states = std::vector<FiniteAutomaton::State>(states), .starts = {0}};
    StateSet order = automaton.all_states();
    random.shuffle(order);
    for (const int state : subrange(order, 0, finals)) automaton.states[state].is_final = true;
    return automaton;
}

/// It recurses no deeper than the expression has letters.
Regex::Nodes draw_part(int letters, int size, bool may_be_starred, Random& random) {
    using Kind = Regex::Kind;
    const bool is_starred = may_be_starred && random.percent(size == 1 ? 25 : 45);
    Regex::Nodes nodes{{Kind::letter, below(letters, random)}};
    if (size > 1) {
        const int left_size = 1 + below(size - 1, random);
        const bool is_a_union = size < 5 && random.percent(is_starred ? 60 : 30);
        const bool may_star_operands = !(is_a_union && is_starred);
        const Regex::Nodes left = draw_part(letters, left_size, may_star_operands, random);
        const bool both_would_vanish = left.back().kind == Kind::star && (is_starred || size == 2);
        const Regex::Nodes right =
            draw_part(letters, size - left_size, may_star_operands && !both_would_vanish, random);
        const bool is_plain = is_a_union && left != right && left.back().kind != Kind::alternation &&
                              right.back().kind != Kind::alternation;
        nodes = concatenated(concatenated(left, right), {{is_plain ? Kind::alternation : Kind::concatenation}});
    }
    if (is_starred) nodes.push_back({Kind::star});
    return nodes;
}

}  // namespace

FiniteAutomaton draw_deterministic_automaton(const Names& letters, int states, Random& random) {
    const int finals = 1 + below(states / 2, random);
    FiniteAutomaton automaton = with_drawn_finals(letters, states, finals, random);
    std::vector<std::pair<int, int>> free_cells;
    for (int state = 0; state < states; ++state) {
        if (state > 0) {
            std::swap(free_cells[random.below(free_cells.size())], free_cells.back());
            automaton.moves.push_back({free_cells.back().first, free_cells.back().second, state});
            free_cells.pop_back();
        }
        for (int letter = 0; letter < automaton.letter_count(); ++letter) free_cells.emplace_back(state, letter);
    }
    for (const auto& [state, letter] : free_cells) automaton.moves.push_back({state, letter, below(states, random)});
    automaton.tidy();
    return automaton;
}

FiniteAutomaton draw_nondeterministic_automaton(const Names& letters, int states, int epsilon_moves, Random& random) {
    const int finals = random.percent(30) && states > 2 ? 2 : 1;
    FiniteAutomaton automaton = with_drawn_finals(letters, states, finals, random);
    const auto add_a_move = [&](int from, int to) {
        automaton.moves.push_back({from, below(automaton.letter_count(), random), to});
    };
    for (int state = 1; state < states; ++state) add_a_move(std::max(0, state - 1 - below(2, random)), state);
    for (int more = states * automaton.letter_count() / 2 + 1 - epsilon_moves / 2; more > 0; --more) {
        const int from = below(states, random);
        add_a_move(from, below(states, random));
    }
    for (int added = 0, from = below(states, random); added < epsilon_moves; ++added) {
        const int to = (from + 1 + below(states - 1, random)) % states;
        automaton.moves.push_back({from, no_letter, to});
        from = added == 0 ? to : below(states, random);
    }
    automaton.tidy();
    return automaton;
}

FiniteAutomaton with_a_state_split(FiniteAutomaton automaton, Random& random) {
    Partition classes = equivalent_states(automaton);
    const std::size_t taken_over = random.below(automaton.moves.size());
    const int old = automaton.moves[taken_over].to, twin = automaton.add_state({}, automaton.is_final(old));
    automaton.moves[taken_over].to = twin;
    classes.push_back(classes[old]);
    for (const Transition& move : std::vector<Transition>(automaton.moves)) {
        // Equal rows would give the twins away.
        const StateSet alike =
            filtered(automaton.all_states(), [&](int state) { return classes[state] == classes[move.to]; });
        if (move.from == old) automaton.moves.push_back({twin, move.letter, random.pick(alike)});
    }
    automaton.tidy();
    return automaton;
}

FiniteAutomaton in_walking_order(const FiniteAutomaton& automaton) {
    Graph graph(automaton.size());
    for (const Transition& move : automaton.moves) graph[move.from].push_back(move.to);
    graph.push_back(automaton.starts);
    const std::vector<int> order = subrange(reached_from(graph, automaton.size()), 1);
    return restricted_to(automaton, concatenated(order, without(automaton.all_states(), order)));
}

Regex draw_regex(const Names& letters, int size, Random& random) {
    return {letters, draw_part(static_cast<int>(letters.size()), size, false, random)};
}

}  // namespace cfgrade
