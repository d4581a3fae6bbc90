// Flips are removed by the idea of Holzer and Kutrib. After a flip, the rest of the run takes the reversed stack to
// the empty one. Run backwards, on the reversed rest of the input, it would build that reversed stack from the bottom
// up, and so meets the symbols in the very order in which the unflipped stack gives them up. The backward run can
// therefore pop each such symbol where it would have put it down, and no flip is needed. The symbols that the run
// pushes and pops itself get fresh copies, so that the two kinds cannot be confused. Reading a mark before each
// backward run gives u®(v®w…ᴿ)ᴿ, which ρ turns back into u v w….
#include "model/transform/stack_machine.hpp"

#include <map>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/graph.hpp"

namespace cfgrade {
namespace {

using Action = StackMachine::Action;
using Edge = StackMachine::Edge;
constexpr std::size_t most_edges = 150'000;

void check_size(const StackMachine& machine) {
    if (machine.edges.size() > most_edges) throw TooLarge("automaton-too-large"_message);
}

std::map<std::string, int> numbered(const Names& names) {
    std::map<std::string, int> numbers;
    for (const std::string& name : names) numbers.emplace(name, static_cast<int>(numbers.size()));
    return numbers;
}

/// At least the symbols that can be the lowest on the stack.
NameSet possible_bottoms(const Automaton& automaton, const std::string& bottom) {
    NameSet lowest{bottom};
    for (bool can_be_empty = false, grew = true; grew;) {
        grew = false;
        for (const Move& move : automaton.moves) {
            if (move.is_flip || !(move.pop.empty() ? can_be_empty : lowest.contains(move.pop.back()))) continue;
            if (move.push.empty()) {
                grew |= !can_be_empty;
                can_be_empty = true;
            } else {
                grew |= lowest.insert(move.push.back()).second;
            }
        }
    }
    return lowest;
}

class Cutter {
public:
    explicit Cutter(const Automaton& automaton)
        : state_(numbered(states_of(automaton))),
          stack_(numbered(stack_symbols_of(automaton))),
          letter_(numbered(terminals_of(automaton))) {
        plain_.states = static_cast<int>(state_.size());
        plain_.stack_symbols = static_cast<int>(stack_.size());
        plain_.start = plain_.states++;
        plain_.final = plain_.states++;
        const int first = state_[automaton.start];
        plain_.edges.push_back(automaton.bottom ? Edge{plain_.start, first, Action::push, stack_[*automaton.bottom]}
                                                : Edge{plain_.start, first, Action::read, StackMachine::nothing});
        const NameSet bottoms =
            automaton.bottom && can_flip(automaton) ? possible_bottoms(automaton, *automaton.bottom) : NameSet{};
        for (int number = 0; number < static_cast<int>(automaton.moves.size()); ++number) {
            const Move& move = automaton.moves[number];
            if (!move.is_flip) {
                add_move(move, number);
            } else if (automaton.flips > 0) {
                add_flip(move, number, bottoms);
            }
            check_size(plain_);
        }
        add_acceptance(automaton);
        successors_.resize(plain_.states);
        for (const Edge& edge : plain_.edges) successors_[edge.from].push_back(edge.to);
    }

    [[nodiscard]] StackMachine machine(int flips) const { return rest_of_run(plain_.start, flips); }

private:
    int step(int from, Action action, int symbol, int move = StackMachine::nothing) {
        plain_.edges.push_back({from, plain_.states, action, symbol, move});
        return plain_.states++;
    }

    void add_move(const Move& move, int number) {
        int at = step(state_[move.from], Action::read,
                      move.read.empty() ? StackMachine::nothing : letter_[move.read[0]], number);
        for (const std::string& letter : subrange(move.read, 1)) at = step(at, Action::read, letter_[letter]);
        for (const std::string& symbol : move.pop) at = step(at, Action::pop, stack_[symbol]);
        for (const std::string& symbol : reversed(move.push)) at = step(at, Action::push, stack_[symbol]);
        plain_.edges.back().to = state_[move.to];
        --plain_.states;
    }

    /// To keep the lowest symbol B in place: guess it, push it, reverse the whole stack, and pop B.
    void add_flip(const Move& move, int number, const NameSet& bottoms) {
        const int before = step(state_[move.from], Action::read, StackMachine::nothing, number);
        if (bottoms.empty()) flips_into_[state_[move.to]].push_back(before);
        for (const std::string& bottom : bottoms) {
            const auto [landing, is_new] = landings_.try_emplace({stack_[bottom], state_[move.to]}, plain_.states);
            if (is_new) plain_.edges.push_back({plain_.states++, state_[move.to], Action::pop, stack_[bottom]});
            flips_into_[landing->second].push_back(step(before, Action::push, stack_[bottom]));
        }
    }

    void add_acceptance(const Automaton& automaton) {
        for (const std::string& name :
             automaton.acceptance == Acceptance::empty_stack ? states_of(automaton) : automaton.finals) {
            plain_.edges.push_back({state_[name], plain_.final, Action::read, StackMachine::nothing});
        }
        if (automaton.acceptance != Acceptance::final_state) return;
        for (int symbol = 0; symbol < plain_.stack_symbols; ++symbol) {
            plain_.edges.push_back({plain_.final, plain_.final, Action::pop, symbol});
        }
    }

    /// The runs from `entry` with at most `flips` flips. Recurses once for each flip, and their number is limited.
    [[nodiscard]] StackMachine rest_of_run(int entry, int flips) const {
        std::vector<bool> is_reached(plain_.states);
        for (const int state : reached_from(successors_, entry)) is_reached[state] = true;
        // A new final state, because the old one may pop, and a backward run must leave nothing behind.
        StackMachine machine{plain_.states + 1, entry, plain_.states, plain_.stack_symbols,
                             filtered(plain_.edges, [&](const Edge& edge) { return is_reached[edge.from]; })};
        machine.edges.push_back({plain_.final, machine.final, Action::read, StackMachine::nothing});
        for (const auto& [landing, sources] : flips_into_) {
            const std::vector<int> reached = filtered(sources, [&](int source) { return is_reached[source]; });
            if (flips > 0 && !reached.empty()) add_backwards(machine, rest_of_run(landing, flips - 1), reached);
        }
        return machine;
    }

    void add_backwards(StackMachine& machine, const StackMachine& rest, const std::vector<int>& sources) const {
        const int offset = machine.states, copies = rest.stack_symbols;
        machine.states += rest.states;
        machine.stack_symbols = std::max(machine.stack_symbols, 2 * copies);
        for (const int source : sources)
            machine.edges.push_back({source, offset + rest.final, Action::read, StackMachine::mark});
        machine.edges.push_back({offset + rest.start, machine.final, Action::read, StackMachine::nothing});
        for (const Edge& edge : rest.edges) {
            const int from = offset + edge.to, to = offset + edge.from;
            if (edge.action == Action::read) {
                machine.edges.push_back({from, to, Action::read, edge.symbol, edge.move});
                continue;
            }
            machine.edges.push_back(
                {from, to, edge.action == Action::pop ? Action::push : Action::pop, copies + edge.symbol});
            if (edge.action == Action::pop && edge.symbol < plain_.stack_symbols)
                machine.edges.push_back({from, to, Action::pop, edge.symbol});
        }
        check_size(machine);
        if (static_cast<std::size_t>(machine.states) > 4 * most_edges) throw TooLarge("too-many-ways-to-flip"_message);
    }

    std::map<std::string, int> state_, stack_, letter_;
    StackMachine plain_;
    Graph successors_;
    std::map<int, std::vector<int>> flips_into_;
    std::map<std::pair<int, int>, int> landings_;
};

}  // namespace

StackMachine to_stack_machine(const Automaton& automaton) { return Cutter(automaton).machine(automaton.flips); }

}  // namespace cfgrade
