#pragma once

#include <map>
#include "model/answer/located_text.hpp"
#include "model/regular/finite_automaton.hpp"

/// The names of the states of finite automata, which may be sets or pairs of other names.
namespace cfgrade {

/// Just past the name that begins at `at`: q_0, even, {p, q}, (p, 1), [pq] or ∅. `at` if none does.
std::size_t state_end(Chars text, std::size_t at);

/// One name for all spellings. It has no blanks and no subscripts, and a set has its members in order.
std::string state_name(Chars spelling);

/// The name by which states are compared: {p} is p.
std::string state_key(const std::string& name);

inline bool is_a_set_of_states(const std::string& name) { return name.starts_with('{') || name == "∅"; }

/// Of a set or a tuple; any other name is its own only member.
Names members_of(const std::string& name);

/// The pieces between the commas that are outside all brackets, trimmed.
std::vector<Chars> arguments_in(Chars text);

/// All the names in a text, with their places.
struct NamedState {
    std::string name;
    std::size_t begin, end;
};
std::vector<NamedState> states_named_in(Chars text);

struct MarkedState {
    std::string name;
    bool is_start = false, is_final = false;
    std::string subset = {};
};

/// Nothing unless all of the text is a state, as in "→ * A = {p, q}", "q2 (final)" or "p, q".
std::optional<MarkedState> marked_state(Chars text);

/// Just past the signs for start and final states at `at`, and the blanks after them.
std::size_t marks_end(Chars text, std::size_t at);

/// Without blanks between such signs and their state, so that they fall into one cell.
Line with_marks_attached(const Line& line);

/// Finds the states of a given automaton under the names that people give to sets of them.
class KnownStates {
public:
    explicit KnownStates(const FiniteAutomaton& automaton);

    [[nodiscard]] std::optional<int> state(const std::string& name) const;
    /// For {p,q}, [p,q], pq, q01 or p. Nothing if a member is not known.
    [[nodiscard]] std::optional<StateSet> subset(const std::string& name) const;

private:
    [[nodiscard]] std::optional<StateSet> in_a_row(std::string_view name, const std::string& stem) const;

    std::map<std::string, int> numbers_;
};

}  // namespace cfgrade
