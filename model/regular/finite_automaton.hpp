#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <tuple>
#include <utility>
#include "model/grammar.hpp"

namespace cfgrade {

/// What an ε-move reads.
constexpr int no_letter = -1;

/// A move of a finite automaton. Moves are equal wherever they were written.
struct Transition {
    int from, letter, to;
    Position at = {};

    bool operator==(const Transition& other) const {
        return from == other.from && letter == other.letter && to == other.to;
    }
    bool operator<(const Transition& other) const {
        return std::tie(from, letter, to) < std::tie(other.from, other.letter, other.to);
    }
};

/// Numbers of states, in ascending order.
using StateSet = std::vector<int>;

/// It may have ε-moves and several start states. States and letters go by their places in the lists.
struct FiniteAutomaton {
    struct State {
        std::string name;
        bool is_final = false;
        std::string subset = {};  ///< what a legend says that it stands for, such as {p,q}
    };

    Names letters;  ///< also those that no move reads
    std::vector<State> states = {};
    StateSet starts = {};
    std::vector<Transition> moves = {};

    [[nodiscard]] int size() const { return static_cast<int>(states.size()); }
    [[nodiscard]] int letter_count() const { return static_cast<int>(letters.size()); }
    [[nodiscard]] const std::string& name(int state) const { return states[state].name; }
    [[nodiscard]] bool is_final(int state) const { return states[state].is_final; }
    [[nodiscard]] bool has_a_final(const StateSet& some) const;
    [[nodiscard]] StateSet all_states() const;
    [[nodiscard]] StateSet finals() const;
    [[nodiscard]] Names names(const StateSet& some) const;
    /// A terminal that it lacks gets the number after its last.
    [[nodiscard]] std::vector<int> letters_of(const Word& word) const;
    [[nodiscard]] Word word(const std::vector<int>& numbers) const;

    /// Returns its number.
    int add_state(std::string name, bool is_final = false);
    /// `wanted` with as many primes as make it no state's name.
    [[nodiscard]] std::string fresh_name(std::string wanted) const;
    /// Sorts the moves, and keeps each once.
    void tidy();
};

/// The moves by their state and letter, for following them quickly. Its members count their work.
class Successors {
public:
    Successors() = default;
    explicit Successors(const FiniteAutomaton& automaton) { assign(automaton); }

    /// It keeps its memory, for a search that tries many automata.
    void assign(const FiniteAutomaton& automaton);

    /// None for a letter that the automaton lacks.
    [[nodiscard]] std::span<const int> of(int state, int letter) const {
        if (letter + 1 >= columns_) return {};
        const std::size_t cell = static_cast<std::size_t>(state) * columns_ + letter + 1;
        return {targets_.data() + begins_[cell], targets_.data() + begins_[cell + 1]};
    }

    /// With all that ε-moves lead to.
    [[nodiscard]] StateSet closure(const StateSet& states) const;
    /// Where moves that read the letter lead, before any ε-move.
    [[nodiscard]] StateSet step(const StateSet& states, int letter) const;
    /// The closure of that, in any order. `to` is overwritten.
    void advance(std::span<const int> from, int letter, std::vector<int>& to) const;

private:
    void add_closure(std::vector<int>& states) const;
    void add_new(int state, std::vector<int>& states) const {
        if (std::exchange(marks_[state], mark_) != mark_) states.push_back(state);
    }

    int columns_ = 0;
    bool has_epsilon_moves_ = false;
    std::vector<int> begins_, targets_;
    mutable std::vector<std::uint64_t> marks_;  ///< a state is in the set being built if it has the present mark
    mutable std::uint64_t mark_ = 0;
};

bool has_epsilon_moves(const FiniteAutomaton& automaton);
/// One start state, no ε-move, and at most one move for each state and letter.
bool is_deterministic(const FiniteAutomaton& automaton);
/// At least one move for each state and letter.
bool is_total(const FiniteAutomaton& automaton);

StateSet reachable_states(const FiniteAutomaton& automaton);
/// Those from which a final state can be reached.
StateSet live_states(const FiniteAutomaton& automaton);

/// The sets of states before the word and after each of its letters, as far as they are not empty.
std::vector<StateSet> sets_along(const FiniteAutomaton& automaton, const Word& word);
bool accepts(const FiniteAutomaton& automaton, const Word& word);

struct FiniteRun {
    int start;
    std::vector<Transition> moves;
};

/// One with the fewest moves, if the word is accepted. Throws TooLarge.
std::optional<FiniteRun> accepting_run(const FiniteAutomaton& automaton, const Word& word);

/// Throws InputError if the automaton is past a limit of model/limits.hpp.
void enforce_limits(const FiniteAutomaton& automaton);

}  // namespace cfgrade
