#include "model/notation/regular/regular_writer.hpp"

#include <numeric>
#include "model/answer/located_text.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/regular/subsets.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

std::string letter_text(const Names& letters, int letter) {
    if (letter == no_letter) return "ε";
    const std::string& name = letters[letter];
    const bool is_plain =
        name.size() == 1 && (is_digit(name[0]) || is_letter(static_cast<unsigned char>(name[0]))) && name != "U";
    return is_plain ? name : quoted_terminal(name);
}

std::string move_text(const FiniteAutomaton& automaton, const Transition& move) {
    return "δ(" + automaton.name(move.from) + ", " + letter_text(automaton.letters, move.letter) +
           ") = " + automaton.name(move.to);
}

std::string run_text(const FiniteAutomaton& automaton, const FiniteRun& run) {
    std::string text = automaton.name(run.start);
    for (const Transition& move : run.moves)
        text += " -" + letter_text(automaton.letters, move.letter) + "→ " + automaton.name(move.to);
    return text;
}

std::string write_text(const FiniteAutomaton& automaton) {
    const StateSet finals = automaton.finals();
    const bool has_only_the_empty_set = finals.size() == 1 && automaton.name(finals[0]) == "∅";
    std::string text = "start: " + join(automaton.names(automaton.starts), ", ") + "\nfinal: " +
                       (finals.empty()           ? "none"
                        : has_only_the_empty_set ? "{∅}"
                                                 : join(automaton.names(finals), ", ")) +
                       "\n";
    for (const FiniteAutomaton::State& state : automaton.states)
        text += state.subset.empty() ? "" : state.name + " = " + state.subset + "\n";
    std::vector<Names> lines(automaton.states.size());
    for (const Transition& move : automaton.moves) lines[move.from].push_back(move_text(automaton, move));
    for (int state = 0; state < automaton.size(); ++state) {
        // A state without moves keeps its place in the order, and so in every table.
        if (lines[state].empty())
            lines[state] = {"δ(" + automaton.name(state) + ", " +
                            letter_text(automaton.letters, automaton.letters.empty() ? no_letter : 0) + ") = -"};
        text += join(lines[state], "\n") + "\n";
    }
    return text;
}

std::vector<Names> transition_table(const FiniteAutomaton& automaton) {
    std::vector<int> columns(automaton.letters.size());
    std::iota(columns.begin(), columns.end(), 0);
    if (has_epsilon_moves(automaton) || columns.empty()) columns.push_back(no_letter);
    const Successors successors(automaton);
    const bool needs_sets = !is_deterministic(automaton);
    std::vector<Names> rows{
        concatenated({"δ"}, mapped(columns, [&](int letter) { return letter_text(automaton.letters, letter); }))};
    for (int state = 0; state < automaton.size(); ++state) {
        rows.push_back({std::string(contains(automaton.starts, state) ? "→ " : "") +
                        (automaton.is_final(state) ? "* " : "") + automaton.name(state)});
        for (const int letter : columns) {
            const StateSet targets = successors.step({state}, letter);
            const bool are_sets = any_of(targets, [&](int target) { return automaton.name(target).starts_with('{'); });
            if (targets.empty())
                rows.back().emplace_back("-");
            else
                rows.back().push_back(needs_sets && (targets.size() > 1 || !are_sets) ? subset_name(automaton, targets)
                                                                                      : automaton.name(targets[0]));
        }
    }
    return rows;
}

std::string write_table(const FiniteAutomaton& automaton) {
    std::string text = aligned(transition_table(automaton));
    for (const FiniteAutomaton::State& state : automaton.states)
        text += state.subset.empty() ? "" : state.name + " = " + state.subset + "\n";
    return text + (automaton.finals().empty() ? "final: none\n" : "");
}

StateDiagram diagram_of(const FiniteAutomaton& automaton) {
    StateDiagram diagram{automaton.names(automaton.all_states()),
                         automaton.names(automaton.starts),
                         automaton.names(automaton.finals()),
                         {}};
    std::map<std::pair<int, int>, Names> labels;
    for (const Transition& move : automaton.moves)
        labels[{move.from, move.to}].push_back(letter_text(automaton.letters, move.letter));
    for (const auto& [ends, letters] : labels)
        diagram.edges.push_back({automaton.name(ends.first), automaton.name(ends.second), {join(letters, ", ")}});
    return diagram;
}

std::string regex_text(const Regex& regex, std::optional<Plus> plus) {
    using Kind = Regex::Kind;
    struct Part {
        std::string text;
        int binding;  ///< 0 for a union, 1 for a concatenation, 2 for a repetition, 3 for a symbol
    };
    std::vector<Part> parts;
    const auto take = [&](int binding) {
        Part part = std::move(parts.back());
        parts.pop_back();
        return part.binding < binding ? "(" + part.text + ")" : std::move(part.text);
    };
    for (const Regex::Node& node : regex.nodes) {
        if (node.operands() == 0) {
            parts.push_back({node.kind == Kind::nothing ? "∅" : letter_text(regex.letters, node.letter), 3});
        } else if (node.operands() == 1) {
            std::string text = take(3) + (node.kind == Kind::star ? "*" : node.kind == Kind::plus ? "⁺" : "?");
            parts.push_back({std::move(text), 2});
        } else {
            const int binding = node.kind == Kind::concatenation ? 1 : 0;
            const std::string second = take(binding);
            std::string text = take(binding);
            // A quote after a letter would be a prime, and e, p and s in a row would be ε.
            const bool needs_a_blank = is_one_of(second[0], U"'\"") || is_one_of(text.back(), U"'\"eEnNlL");
            text += (binding == 0 ? (plus == Plus::alternation ? "+" : "|") : needs_a_blank ? " " : "") + second;
            parts.push_back({std::move(text), binding});
        }
    }
    return parts.back().text;
}

}  // namespace cfgrade
