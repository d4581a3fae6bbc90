#include "model/regular/regex.hpp"

#include <map>
#include "model/budget.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"
#include "model/regular/constructions.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// The edges of an automaton that is labelled with expressions. They are kept short by the laws for ε.
class LabelledEdges {
public:
    using Nodes = Regex::Nodes;
    using Kind = Regex::Kind;

    void add(int from, int to, const Nodes& label) {
        const auto [entry, is_new] = edges_.try_emplace({from, to}, label);
        if (!is_new) entry->second = either(entry->second, label);
        WorkMeter::count(50 + entry->second.size());
        if (entry->second.size() > limits::regex_size || meter_.units() > budgets::regular_construction / 10)
            throw TooLarge("regex-too-large"_message.with("limit", limits::regex_size));
    }

    /// By how much the labels grow if the state is removed (Delgado and Morais, 2004).
    [[nodiscard]] std::int64_t weight(int state) const {
        std::int64_t ins = 0, outs = 0, in_size = 0, out_size = 0, loop = 0;
        for (const auto& [ends, label] : edges_) {
            const std::int64_t size = is_empty_word(label) ? 0 : std::ssize(label);
            if (ends.first == state && ends.second == state) {
                loop = size;
            } else if (ends.second == state) {
                ++ins;
                in_size += size;
            } else if (ends.first == state) {
                ++outs;
                out_size += size;
            }
        }
        WorkMeter::count(3 * edges_.size());
        return in_size * (outs - 1) + out_size * (ins - 1) + loop * (ins * outs - 1);
    }

    /// Returns the ends of the edges that have changed.
    std::vector<std::pair<int, int>> remove(int state) {
        const auto loop = edges_.extract({state, state});
        const Nodes round = loop ? starred(loop.mapped()) : Nodes{{Kind::empty_word}};
        std::vector<std::pair<int, Nodes>> into, out_of;
        for (const auto& [ends, label] : edges_) {
            if (ends.second == state) into.emplace_back(ends.first, label);
            if (ends.first == state) out_of.emplace_back(ends.second, label);
        }
        std::erase_if(edges_,
                      [&](const auto& edge) { return edge.first.first == state || edge.first.second == state; });
        std::vector<std::pair<int, int>> changed;
        for (const auto& [from, before] : into) {
            for (const auto& [to, after] : out_of) {
                add(from, to, in_a_row(in_a_row(before, round), after));
                changed.emplace_back(from, to);
            }
        }
        return changed;
    }

    [[nodiscard]] Nodes label(int from, int to) const {
        return edges_.contains({from, to}) ? edges_.at({from, to}) : Nodes{{Kind::nothing}};
    }

private:
    static bool is_empty_word(const Nodes& nodes) { return nodes.back().kind == Kind::empty_word; }

    static Nodes in_a_row(const Nodes& first, const Nodes& second) {
        if (is_empty_word(first) || is_empty_word(second)) return is_empty_word(first) ? second : first;
        return concatenated(concatenated(first, second), {{Kind::concatenation}});
    }

    static Nodes either(const Nodes& first, const Nodes& second) {
        if (first == second || (is_empty_word(second) && first.back().kind == Kind::star)) return first;
        if (is_empty_word(first) && second.back().kind == Kind::star) return second;
        return concatenated(concatenated(first, second), {{Kind::alternation}});
    }

    static Nodes starred(const Nodes& nodes) {
        return is_empty_word(nodes) || nodes.back().kind == Kind::star ? nodes : concatenated(nodes, {{Kind::star}});
    }

    std::map<std::pair<int, int>, Nodes> edges_;
    WorkMeter meter_;
};

}  // namespace

std::vector<std::size_t> Regex::beginnings() const {
    std::vector<std::size_t> begins;
    for (const Node& node : nodes) {
        std::size_t begin = begins.size();
        for (int operand = 0; operand < node.operands(); ++operand) begin = begins[begin - 1];
        begins.push_back(begin);
    }
    return begins;
}

std::size_t Regex::size() const {
    return count_where(nodes, [](const Node& node) { return node.operands() < 2; });
}

FiniteAutomaton thompson_automaton(const Regex& regex) {
    using Kind = Regex::Kind;
    FiniteAutomaton made{.letters = regex.letters, .starts = {0}};
    made.states.reserve(2 * regex.nodes.size() + 1);
    made.add_state("0");
    const auto skip = [&](int from, int to) { made.moves.push_back({from, no_letter, to}); };
    std::vector<std::pair<int, int>> parts;  // where each is entered and left
    int positions = 0;
    for (const Regex::Node& node : regex.nodes) {
        if (node.kind == Kind::concatenation) {
            const auto [in, out] = parts.back();
            parts.pop_back();
            skip(std::exchange(parts.back().second, out), in);
            continue;
        }
        const int in = made.add_state({}),
                  out = made.add_state(node.kind == Kind::letter ? std::to_string(++positions) : "");
        if (node.kind == Kind::letter) made.moves.push_back({in, node.letter, out, node.at});
        if (node.kind == Kind::empty_word || node.kind == Kind::star || node.kind == Kind::option) skip(in, out);
        if (node.kind == Kind::star || node.kind == Kind::plus) skip(parts.back().second, parts.back().first);
        for (int operand = 0; operand < node.operands(); ++operand) {
            skip(in, parts.back().first);
            skip(parts.back().second, out);
            parts.pop_back();
        }
        parts.emplace_back(in, out);
    }
    skip(0, parts.back().first);
    made.states[parts.back().second].is_final = true;
    WorkMeter::count(25 * regex.nodes.size());
    return made;
}

FiniteAutomaton position_automaton(const Regex& regex) {
    const FiniteAutomaton free = without_epsilon_moves(thompson_automaton(regex));
    return restricted_to(free, filtered(free.all_states(), [&](int state) { return !free.name(state).empty(); }));
}

Regex regex_of(const FiniteAutomaton& automaton, std::vector<Elimination>* steps) {
    using Kind = Regex::Kind;
    LabelledEdges edges;
    for (const int state : automaton.starts) edges.add(Elimination::entry, state, {{Kind::empty_word}});
    for (const int state : automaton.finals()) edges.add(state, Elimination::exit, {{Kind::empty_word}});
    for (const Transition& move : automaton.moves)
        edges.add(move.from, move.to, {{move.letter == no_letter ? Kind::empty_word : Kind::letter, move.letter}});
    for (StateSet left = automaton.all_states(); !left.empty();) {
        const std::vector<std::int64_t> weights = mapped(left, [&](int state) { return edges.weight(state); });
        Elimination step{left[std::min_element(weights.begin(), weights.end()) - weights.begin()], {}};
        std::erase(left, step.state);
        const std::vector<std::pair<int, int>> changed = edges.remove(step.state);
        if (steps == nullptr) continue;
        for (const auto& [from, to] : changed)
            step.edges.push_back({from, to, {automaton.letters, edges.label(from, to)}});
        steps->push_back(std::move(step));
    }
    return {automaton.letters, edges.label(Elimination::entry, Elimination::exit)};
}

}  // namespace cfgrade
