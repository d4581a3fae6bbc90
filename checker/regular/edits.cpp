#include "checker/regular/edits.hpp"
#include <map>
#include "model/containers.hpp"

namespace cfgrade {
namespace {

using RegexKind = Regex::Kind;

/// What may have been meant by one part, whose operands are `left` and `right`.
class PartEdits {
public:
    using Nodes = Regex::Nodes;

    PartEdits(const Regex& regex, const std::vector<std::size_t>& begins, std::size_t last)
        : regex_(regex), begins_(begins), last_(last), top_(regex.nodes[last]) {}

    [[nodiscard]] std::vector<Nodes> changes() const {
        std::vector<Nodes> found;
        if (top_.operands() == 0) {
            for (const Nodes& atom : atoms()) found.push_back(atom);
        } else if (top_.operands() == 1) {
            const Nodes inner = part(last_ - 1);
            found = {inner, repeated(inner, RegexKind::star), repeated(inner, RegexKind::plus),
                     repeated(inner, RegexKind::option)};
            // a* for ab*
            for (const Nodes& atom : atoms()) {
                if (atom[0].kind == RegexKind::letter)
                    found.push_back(joined(inner, repeated(atom, top_.kind), RegexKind::concatenation));
            }
            // (ab)* for ab*
            if (regex_.nodes[last_ - 1].operands() == 2)
                found.push_back(joined(part(left_of(last_ - 1)), repeated(part(last_ - 2), top_.kind),
                                       regex_.nodes[last_ - 1].kind));
        } else {
            add_for_two_operands(found);
        }
        return found;
    }

    [[nodiscard]] std::vector<Nodes> additions() const {
        const Nodes whole = part(last_);
        std::vector<Nodes> found;
        if (top_.operands() != 1) found = {repeated(whole, RegexKind::star), repeated(whole, RegexKind::plus)};
        for (const Nodes& atom : atoms()) {
            found.push_back(joined(whole, atom, RegexKind::alternation));
            if (atom[0].kind == RegexKind::empty_word) continue;
            for (const Nodes& factor : {atom, repeated(atom, RegexKind::star)}) {
                found.push_back(joined(whole, factor, RegexKind::concatenation));
                found.push_back(joined(factor, whole, RegexKind::concatenation));
            }
        }
        return found;
    }

private:
    [[nodiscard]] Nodes part(std::size_t last) const { return subrange(regex_.nodes, begins_[last], last + 1); }
    [[nodiscard]] std::size_t left_of(std::size_t last) const { return begins_[last - 1] - 1; }
    [[nodiscard]] Nodes repeated(const Nodes& inner, RegexKind kind) const {
        return concatenated(inner, {{kind, no_letter, top_.at}});
    }
    [[nodiscard]] Nodes joined(const Nodes& left, const Nodes& right, RegexKind kind) const {
        return repeated(concatenated(left, right), kind);
    }

    [[nodiscard]] std::vector<Nodes> atoms() const {
        std::vector<Nodes> all;
        all.reserve(regex_.letters.size() + 1);
        for (int letter = 0; letter < std::ssize(regex_.letters); ++letter)
            all.push_back({{RegexKind::letter, letter, top_.at}});
        all.push_back({{RegexKind::empty_word, no_letter, top_.at}});
        return all;
    }

    void add_for_two_operands(std::vector<Nodes>& found) const {
        const std::size_t left_end = left_of(last_), right_end = last_ - 1;
        const Nodes left = part(left_end), right = part(right_end);
        const RegexKind kind = top_.kind, left_kind = regex_.nodes[left_end].kind,
                        right_kind = regex_.nodes[right_end].kind;
        // Whoever offers two long guesses has not made a slip.
        const std::size_t most_dropped = kind == RegexKind::alternation ? regex_.nodes.size() * 2 / 5 : 4;
        if (right.size() <= most_dropped) found.push_back(left);
        if (left.size() <= most_dropped) found.push_back(right);
        found.push_back(
            joined(left, right, kind == RegexKind::alternation ? RegexKind::concatenation : RegexKind::alternation));
        if (kind == RegexKind::concatenation) found.push_back(joined(right, left, kind));
        // ab* for a*
        const bool ends_in_a_repeated_letter = kind == RegexKind::concatenation && right.size() == 2;
        if (ends_in_a_repeated_letter)
            found.push_back(left_kind == kind
                                ? joined(part(left_of(left_end)), repeated(part(left_end - 1), right_kind), kind)
                                : repeated(left, right_kind));
        // Brackets that are missing or too many: ab* for (ab)*, a|bc for (a|b)c, ab|c for a(b|c).
        if (regex_.nodes[right_end].operands() == 1)
            found.push_back(repeated(joined(left, part(right_end - 1), kind), right_kind));
        if (regex_.nodes[right_end].operands() == 2)
            found.push_back(joined(joined(left, part(left_of(right_end)), kind), part(right_end - 1), right_kind));
        if (regex_.nodes[left_end].operands() != 2) return;
        const Nodes outer = part(left_of(left_end)), middle = part(left_end - 1);
        found.push_back(joined(outer, joined(middle, right, kind), left_kind));
        if (kind != RegexKind::concatenation || left_kind != kind) return;
        // The same among the last two factors of a longer row.
        found.push_back(joined(joined(outer, right, kind), middle, kind));
        if (regex_.nodes[right_end].operands() == 1)
            found.push_back(joined(outer, repeated(joined(middle, part(right_end - 1), kind), right_kind), kind));
    }

    const Regex& regex_;
    const std::vector<std::size_t>& begins_;
    std::size_t last_;
    Regex::Node top_;
};

void relabel(const RowEdit& row, FiniteAutomaton& automaton) {
    if (row.meant == automaton.size()) automaton.add_state(automaton.fresh_name("q"));
    const std::vector<Transition> both =
        filtered(automaton.moves, [&](const Transition& move) { return move.from == row.typed; });
    for (Transition& move : automaton.moves)
        move.from = move.at.line == row.line && move.from == row.typed ? row.meant : move.from;
    for (const Transition& move : both) {
        if (row.shares_cells &&
            count_where(both, [&](const Transition& other) { return other.letter == move.letter; }) == 1)
            automaton.moves.push_back(
                {move.at.line == row.line ? row.typed : row.meant, move.letter, move.to, move.at});
    }
}

/// The state that was meant is left without moves, or is not named at all.
void add_relabelled_rows(const FiniteAutomaton& automaton, std::vector<AutomatonEdit>& edits) {
    constexpr std::size_t most_without_moves = 3;
    std::map<int, StateSet> sources;
    for (const Transition& move : automaton.moves) sources[move.at.line].push_back(move.from);
    if (!any_of(sources, [](const auto& line) { return line.first > 0 && line.second.size() > 1; })) return;
    std::map<int, int> lines_of_state;
    for (const auto& [line, states] : sources) ++lines_of_state[states[0]];
    const StateSet idle = filtered(automaton.all_states(), [&](int state) { return !lines_of_state.contains(state); });
    for (const auto& [line, states] : sources) {
        const int typed = states[0];
        if (line == 0 || count_of(states, typed) < states.size()) continue;
        const bool is_start = contains(automaton.starts, typed);
        // No move need lead to the start.
        const StateSet unnamed = is_start && lines_of_state[typed] == 2 ? StateSet{automaton.size()} : StateSet{};
        for (const int meant : concatenated(subrange(idle, 0, most_without_moves), unnamed)) {
            // A mark may have stood in this row, in the other one, or in both.
            const std::vector<StateSet> turnings = automaton.is_final(typed)
                                                       ? std::vector<StateSet>{{}, {meant}, {typed, meant}}
                                                       : std::vector<StateSet>{{}};
            for (const StateSet& turned : turnings) {
                for (int shares = 0; shares < std::min(2, lines_of_state[typed]); ++shares) {
                    const RowEdit row{line, typed, meant, shares == 1};
                    edits.push_back({.turned = turned, .row = row});
                    if (is_start) edits.push_back({.turned = turned, .start = meant, .row = row});
                }
            }
        }
    }
}

}  // namespace

std::vector<AutomatonEdit> edits_of(const FiniteAutomaton& automaton) {
    std::vector<AutomatonEdit> edits;
    const int lowest_letter = is_deterministic(automaton) ? 0 : no_letter;
    const Successors successors(automaton);
    const bool has_gaps = !is_total(automaton);
    const auto add_moves = [&](bool into_empty_cells) {
        for (int from = 0; from < automaton.size(); ++from) {
            for (int letter = into_empty_cells ? 0 : no_letter; letter < automaton.letter_count(); ++letter) {
                if ((letter != no_letter && successors.of(from, letter).empty()) != into_empty_cells) continue;
                for (int to = 0; to < automaton.size(); ++to) edits.push_back({.added = Transition{from, letter, to}});
            }
        }
    };
    for (int state = 0; state < automaton.size(); ++state) edits.push_back({.turned = {state}});
    add_relabelled_rows(automaton, edits);
    for (const int state : automaton.finals()) {
        for (const int other : without(automaton.all_states(), automaton.finals()))
            edits.push_back({.turned = {state, other}});
    }
    for (std::size_t i = 0; i < automaton.moves.size(); ++i) {
        const Transition& move = automaton.moves[i];
        for (int to = 0; to < automaton.size(); ++to) {
            if (to != move.to) edits.push_back({i, Transition{move.from, move.letter, to, move.at}});
        }
    }
    add_moves(true);
    for (std::size_t i = 0; i < automaton.moves.size(); ++i) {
        const Transition& move = automaton.moves[i];
        edits.push_back({i});
        for (int letter = lowest_letter; letter < automaton.letter_count(); ++letter) {
            if (letter != move.letter) edits.push_back({i, Transition{move.from, letter, move.to, move.at}});
        }
        for (int from = 0; from < automaton.size() && has_gaps; ++from) {
            if (from != move.from) edits.push_back({i, Transition{from, move.letter, move.to, move.at}});
        }
    }
    for (int state = 0; state < automaton.size(); ++state) edits.push_back({.start = state});
    add_moves(false);
    return edits;
}

void apply(const AutomatonEdit& edit, FiniteAutomaton& automaton) {
    if (edit.removed) automaton.moves.erase(automaton.moves.begin() + static_cast<std::ptrdiff_t>(*edit.removed));
    if (edit.added) automaton.moves.push_back(*edit.added);
    if (edit.row) relabel(*edit.row, automaton);
    for (const int state : edit.turned) automaton.states[state].is_final ^= true;
    if (edit.start) automaton.starts = {*edit.start};
}

std::vector<RegexEdit> edits_of(const Regex& regex) {
    std::vector<RegexEdit> edits;
    const std::vector<std::size_t> begins = regex.beginnings();
    for (const bool adds : {false, true}) {
        for (std::size_t last = 0; last < regex.nodes.size(); ++last) {
            const PartEdits part(regex, begins, last);
            for (Regex::Nodes& instead : adds ? part.additions() : part.changes())
                edits.push_back({begins[last], last + 1, std::move(instead)});
        }
    }
    return edits;
}

void apply(const RegexEdit& edit, Regex& regex) {
    regex.nodes = spliced(regex.nodes, edit.begin, edit.end - edit.begin, edit.instead);
}

}  // namespace cfgrade
