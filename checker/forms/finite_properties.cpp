#include "checker/forms/finite_properties.hpp"

#include "model/limits.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/minimisation.hpp"

namespace cfgrade {
namespace {

Evidence check_no_epsilon_moves(const FiniteAutomaton& automaton) {
    Evidence evidence;
    for (const Transition& move : automaton.moves) {
        if (move.letter == no_letter)
            evidence.add([&] {
                return Violation{"epsilon-move"_message.with("move", move_text(automaton, move)), move.at};
            });
    }
    return evidence;
}

Evidence check_one_move_each(const FiniteAutomaton& automaton) {
    Evidence evidence = check_no_epsilon_moves(automaton);
    if (automaton.starts.size() > 1)
        evidence.add(
            [&] { return Violation{"several-starts"_message.with("states", automaton.names(automaton.starts))}; });
    const Successors successors(automaton);
    for (const Transition& move : automaton.moves) {
        const std::span<const int> targets = successors.of(move.from, move.letter);
        if (move.letter == no_letter || targets.size() < 2 || move.to != targets[1]) continue;
        evidence.add([&] {
            return Violation{"several-targets"_message.with("state", automaton.name(move.from))
                                 .with("terminal", automaton.letters[move.letter])
                                 .with("states", automaton.names({targets.begin(), targets.end()})),
                             move.at};
        });
    }
    return evidence;
}

Evidence check_total(const FiniteAutomaton& automaton) {
    Evidence evidence;
    const Successors successors(automaton);
    for (int state = 0; state < automaton.size(); ++state) {
        for (int letter = 0; letter < automaton.letter_count(); ++letter) {
            if (successors.of(state, letter).empty())
                evidence.add([&] {
                    return Violation{"move-is-missing"_message.with("state", automaton.name(state))
                                         .with("terminal", automaton.letters[letter])};
                });
        }
    }
    return evidence;
}

Evidence check_minimal(const FiniteAutomaton& automaton) {
    // All of the work is left, however few the rival moves are.
    if (!is_deterministic(automaton)) return {2 * limits::states, {{"minimal-needs-determinism"_message}}};
    Evidence evidence;
    const StateSet reached = reachable_states(automaton);
    const Partition classes = equivalent_states(automaton);
    std::map<int, int> first_of_class;
    for (int state = 0; state < automaton.size(); ++state) {
        if (!std::binary_search(reached.begin(), reached.end(), state)) {
            evidence.add([&] { return Violation{"state-unreachable"_message.with("state", automaton.name(state))}; });
        } else if (const int first = first_of_class.try_emplace(classes[state], state).first->second; first != state) {
            evidence.add([&] {
                return Violation{"states-equivalent"_message.with("first", automaton.name(first))
                                     .with("second", automaton.name(state))};
            });
        }
    }
    return evidence;
}

}  // namespace

Names finite_property_names() { return {"no-epsilon", "deterministic", "total", "minimal", "max-states"}; }

Evidence check_finite_property(const std::string& name, const FiniteAutomaton& automaton,
                               std::optional<int> most_states) {
    if (name == "no-epsilon") return check_no_epsilon_moves(automaton);
    if (name == "deterministic") return check_one_move_each(automaton);
    if (name == "total") return check_total(automaton);
    if (name == "minimal") return check_minimal(automaton);
    const int most = most_states.value_or(automaton.size());
    if (automaton.size() <= most) return {};
    return {static_cast<std::size_t>(automaton.size() - most),
            {{"states-past-the-most"_message.with("count", automaton.size()).with("limit", most)}}};
}

}  // namespace cfgrade
