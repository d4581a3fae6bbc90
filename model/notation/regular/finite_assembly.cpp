#include "model/notation/regular/finite_assembly.hpp"

#include <unordered_map>
#include "model/answer/vocabulary.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

class FiniteAssembler {
public:
    using Role = FiniteStatement::Role;

    FiniteAssembler(FiniteDraft draft, const ReadOptions& options) : draft_(std::move(draft)), options_(options) {}

    Reading assemble() {
        reading_.lines.taken = draft_.lines;
        drop_remarks();
        for (const StatedMove& move : draft_.moves) mark(move.from, move.at, true);
        for (const MarkedState& state : draft_.marked) mark(state, {}, true);
        sources_ = automaton_.size();
        // A table of subsets may lack a row.
        are_sets_states_ = options_.are_sets_states ||
                           any_of(automaton_.states, [](const auto& state) { return state.name.starts_with('{'); });
        add_letters();
        for (const StatedMove& move : draft_.moves) add_move(move);
        add_legends();
        add_starts();
        add_finals();
        drop_foreign_moves();
        automaton_.tidy();
        enforce_limits(automaton_);
        doubt_lookalikes();
        reading_.value = std::move(automaton_);
        return std::move(reading_);
    }

private:
    /// "is a word" is no move unless one of its ends is a state.
    void drop_remarks() {
        const Vocabulary vocabulary{Alphabet(options_.terminals)};
        const auto is_wordy = [&](const StatedMove& move) {
            return move.is_bare && !move.from.is_start && !move.from.is_final && move.from.name.size() > 1 &&
                   !is_digit(move.from.name.back()) && vocabulary.is_prose(to_code_points(move.from.name));
        };
        if (!any_of(draft_.moves, is_wordy)) return;
        NameSet sources, targets;
        for (const StatedMove& move : draft_.moves) {
            sources.insert(move.from.name);
            targets.insert(move.to.name);
        }
        std::erase_if(draft_.moves, [&](const StatedMove& move) {
            return is_wordy(move) && !targets.contains(move.from.name) && !sources.contains(move.to.name);
        });
    }

    /// Word capitalises the first letter of a row, and so of its state.
    [[nodiscard]] std::optional<int> known(const std::string& name) const {
        auto found = numbers_.find(name.starts_with('{') ? state_key(name) : name);
        if (found == numbers_.end() && name.size() > 1 && name[0] >= 'a' && name[0] <= 'z' && sources_ > 0)
            found = numbers_.find(static_cast<char>(name[0] + 'A' - 'a') + name.substr(1));
        return found == numbers_.end() ? std::nullopt : std::optional(found->second);
    }

    int number_of(const std::string& name, Position at) {
        if (const std::optional<int> state = known(name)) return *state;
        if (automaton_.states.size() >= limits::states)
            throw InputError("too-many-states"_message.with("limit", limits::states), at);
        return numbers_[state_key(name)] = automaton_.add_state(name);
    }

    int mark(const MarkedState& marked, Position at, bool is_a_source = false) {
        const int state = number_of(marked.name, at);
        if (marked.is_start && (is_a_source || !draft_.is_a_table)) add_once(marked_starts_, state);
        if (marked.is_final) add_once(marked_finals_, state);
        if (!marked.subset.empty()) automaton_.states[state].subset = marked.subset;
        return state;
    }

    void add_letters() {
        NameSet used;
        for (const FiniteStatement& statement :
             options_.terminals ? std::vector<FiniteStatement>{} : draft_.statements) {
            if (statement.role != Role::terminals) continue;
            for (const std::string& item : statement.names) {
                for (const std::string& letter :
                     LetterReader(options_).letters_in(to_code_points(item)).value_or(Names{}))
                    used.insert(letter);
            }
        }
        for (const StatedMove& move : draft_.moves) used.insert(move.letter);
        used.erase("");
        automaton_.letters = options_.terminals.value_or(Names{});
        append(automaton_.letters, without(Names(used.begin(), used.end()), automaton_.letters));
        letters_ = {{"", no_letter}};
        for (const std::string& letter : automaton_.letters) letters_.emplace(letter, letters_.size() - 1);
    }

    void add_move(const StatedMove& move) {
        reading_.lines.add(move.at.line, true);
        const int from = number_of(move.from.name, move.at), letter = letters_.at(move.letter);
        const std::string& name = move.to.name;
        const bool is_one_state = known(name) || (name != "∅" && (are_sets_states_ || !is_a_set_of_states(name)));
        if (name.empty()) return;
        if (is_one_state) return automaton_.moves.push_back({from, letter, mark(move.to, move.at), move.at});
        for (const std::string& member : members_of(name))
            automaton_.moves.push_back({from, letter, number_of(member, move.at), move.at});
    }

    void add_legends() {
        for (std::vector<FiniteStatement>* statements : {&draft_.earlier_statements, &draft_.statements}) {
            for (std::size_t i = 0; i < statements->size(); ++i) {
                const FiniteStatement& legend = (*statements)[i];
                if (legend.role != Role::legend || !known(legend.names[0])) continue;
                // "F = {E, F}" names the final states, although F is a state.
                const Names members = members_of(legend.names[1]);
                if (legend.names[0] == "F" && !members.empty() &&
                    all_of(members, [&](const std::string& name) { return known(name).has_value(); }))
                    continue;
                automaton_.states[number_of(legend.names[0], legend.at)].subset = legend.names[1];
                reading_.lines.add(legend.at.line, true);
                const bool has_a_twin = i + 1 < statements->size() && (*statements)[i + 1].role != Role::legend &&
                                        (*statements)[i + 1].names == Names{legend.names[1]};
                if (has_a_twin) statements->erase(statements->begin() + static_cast<std::ptrdiff_t>(i) + 1);
            }
        }
    }

    /// A set is a state if there is such a state, and otherwise its members are.
    StateSet states_of(const FiniteStatement& statement, bool only_known) {
        std::set<int> states;
        for (const std::string& name : statement.names) {
            const Names members = members_of(name);
            const bool are_states =
                all_of(members, [&](const std::string& member) { return known(member).has_value(); });
            const bool is_one_state = known(name) && !(name == "∅" && statement.names.size() == 1) &&
                                      !(are_states && members.size() > 1 && !are_sets_states_);
            for (const std::string& each : is_one_state || !is_a_set_of_states(name) ? Names{name} : members) {
                // "final: q (it has seen ab)"
                const bool is_a_remark =
                    !known(each) && (only_known || (!states.empty() && !is_digit(each.back()) && each.size() > 2));
                if (!is_a_remark) states.insert(number_of(each, statement.at));
            }
        }
        const StateSet named(states.begin(), states.end());
        return statement.means_the_others ? without(automaton_.all_states(), named) : named;
    }

    /// Nothing if the text does not say. Headers and marks come first, then sentences, and then what stands above.
    std::optional<StateSet> states_with(Role role, const StateSet& marked) {
        std::vector<StateSet> said = marked.empty() ? std::vector<StateSet>{} : std::vector<StateSet>{sorted(marked)};
        Position at;
        bool has_a_header = false;
        for (const int rank : {0, 1, 2}) {
            for (const FiniteStatement& statement :
                 rank < 2 ? draft_.statements : reversed(draft_.earlier_statements)) {
                if (statement.role != role || (rank < 2 && statement.is_in_a_sentence != (rank == 1)) ||
                    (rank == 2 && !said.empty()))
                    continue;
                const StateSet states = states_of(statement, rank > 0);
                // Beside a header, a sentence counts only if it is short and says something new: "q is also final".
                const bool says_more = statement.names.size() < 6 && !statement.means_the_others && !said.empty() &&
                                       statement.at.line > at.line && !without(states, said[0]).empty();
                if (rank > 0 && (states.empty() || (has_a_header && !says_more))) continue;
                add_once(said, states);
                at = statement.at;
                reading_.lines.add(at.line, true);
            }
            has_a_header |= rank == 0 && !said.empty();
            if (rank > 0 && !said.empty()) break;
        }
        if (said.empty()) return std::nullopt;
        std::set<int> all;
        for (const StateSet& states : said) all.insert(states.begin(), states.end());
        if (said.size() > 1)
            reading_.doubt_without_reading(
                at, "guess-all-named-states"_message.with("states", automaton_.names({all.begin(), all.end()})));
        return StateSet(all.begin(), all.end());
    }

    void add_starts() {
        automaton_.starts = states_with(Role::start, marked_starts_).value_or(StateSet{});
        if (!automaton_.starts.empty()) return;
        if (automaton_.states.empty()) throw InputError("finite-no-move"_message);
        automaton_.starts = {0};
        const Message guess = "start-assumed"_message.with("state", automaton_.name(0));
        // It is plain where the first state has the usual name, or is all that the others can be reached from.
        if (contains(Names{"q0", "s0", "z0", "0", "s", "S"}, automaton_.name(0)))
            reading_.note({}, guess);
        else
            reading_.doubt_without_reading({}, guess);
    }

    void add_finals() {
        const std::optional<StateSet> finals = states_with(Role::final, marked_finals_);
        for (const int state : finals.value_or(StateSet{})) automaton_.states[state].is_final = true;
        if (!finals) reading_.doubt_without_reading({}, "guess-no-final-state"_message);
    }

    /// A move on a letter that the exercise lacks does no harm if it leads to no word, as into a sink.
    void drop_foreign_moves() {
        if (!options_.terminals || automaton_.letters.size() == options_.terminals->size()) return;
        const auto is_foreign = [&](const Transition& move) { return move.letter >= std::ssize(*options_.terminals); };
        const StateSet reached = reachable_states(automaton_), live = live_states(automaton_);
        const std::vector<Transition> foreign = filtered(automaton_.moves, is_foreign);
        const auto said_of = [&](const Transition& move) {
            return LetterReader(options_).no_terminal(automaton_.letters[move.letter]);
        };
        const Transition* harmful = first_where(foreign, [&](const Transition& move) {
            return std::binary_search(reached.begin(), reached.end(), move.from) &&
                   std::binary_search(live.begin(), live.end(), move.to);
        });
        if (!foreign.empty()) {
            const Transition& shown = harmful != nullptr ? *harmful : foreign[0];
            // A table of subsets is checked by its cells, and would get no witness.
            if (options_.is_given || (options_.are_sets_states && harmful != nullptr))
                throw InputError(said_of(shown), shown.at);
            reading_.note(shown.at, said_of(shown));
        }
        if (harmful != nullptr) return;
        std::erase_if(automaton_.moves, is_foreign);
        automaton_.letters = *options_.terminals;
    }

    /// A state without moves may be another spelling of one with moves, as [q,p] is of [p,q].
    void doubt_lookalikes() {
        const auto outline = [&](int state) {
            return sorted(std::vector<char>(lower_[state].begin(), lower_[state].end()));
        };
        for (const FiniteAutomaton::State& state :
             sources_ < automaton_.size() ? automaton_.states : std::vector<FiniteAutomaton::State>{})
            lower_.push_back(simplified(state.name));
        for (int state = sources_; state < automaton_.size(); ++state) {
            for (int other = 0; other < sources_ && state < sources_ + 20; ++other) {
                if (outline(state) == outline(other) && !automaton_.name(state).ends_with('\'') &&
                    !automaton_.name(other).ends_with('\'') && !automaton_.name(state).starts_with('('))
                    return reading_.doubt_without_reading(
                        {}, "guess-two-states"_message.with("first", automaton_.name(other))
                                .with("second", automaton_.name(state)));
            }
        }
    }

    FiniteDraft draft_;
    const ReadOptions& options_;
    Reading reading_;
    FiniteAutomaton automaton_;
    std::unordered_map<std::string, int> numbers_, letters_;
    Names lower_;
    StateSet marked_starts_, marked_finals_;
    int sources_ = 0;  ///< the first states are those that have a row or a move
    bool are_sets_states_ = false;
};

}  // namespace

Reading assemble_finite_automaton(FiniteDraft draft, const ReadOptions& options) {
    return FiniteAssembler(std::move(draft), options).assemble();
}

}  // namespace cfgrade
