#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "checker/feedback/numbered_automaton.hpp"
#include "model/budget.hpp"

namespace cfgrade {

/// For one word and an automaton without flips: from where to where each stack symbol can be removed.
class PopChart {
public:
    /// A set of places. A place is a state and a position in the word.
    class Places {
    public:
        static constexpr int most = 256;

        void add(int place) { bits_[place / 64] |= std::uint64_t{1} << place % 64; }
        /// Returns whether any was new.
        bool add_all(const Places& others);
        [[nodiscard]] bool meets(const Places& others) const;
        [[nodiscard]] bool empty() const { return !meets(*this); }
        template <class Visit>
        void for_each(Visit visit) const {
            for (int block = 0; block < most / 64; ++block) {
                for (std::uint64_t rest = bits_[block]; rest != 0; rest &= rest - 1)
                    visit(64 * block + std::countr_zero(rest));
            }
        }

    private:
        std::array<std::uint64_t, most / 64> bits_{};
    };

    /// A run can get to this state and position with `top` on the stack. It would accept if `top` were then removed on
    /// the way to one of `exits`, of which there may be none.
    struct Spot {
        int state;
        int position;
        int top;
        Places exits;
    };

    /// Whether there are few enough places.
    static bool can_chart(const NumberedAutomaton& automaton, std::size_t length);
    /// The arguments must outlive the chart. All that takes a budget throws BudgetExhausted.
    PopChart(const NumberedAutomaton& automaton, const Symbols& word, Budget& budget);

    [[nodiscard]] bool accepts() const { return after(first_places(), empty_stack_).meets(last_place()); }
    /// For the automaton's own states and symbols, the furthest first.
    [[nodiscard]] std::vector<Spot> spots(Budget& budget) const;
    [[nodiscard]] Places at(int state, int position) const;
    /// Where removing `symbol` leads from any of `from`.
    [[nodiscard]] Places after(const Places& from, int symbol) const;

private:
    /// A move that pops exactly one symbol.
    struct Step {
        int from;
        const Symbols* read;
        int pop;
        int to;
        const Symbols* push;
        bool keeps_top = false;  ///< the popped symbol goes back first
    };

    void add_steps(const NumberedMove& move, int& spare_state);
    void add_acceptance();
    [[nodiscard]] bool reads_at(const Step& step, int position) const;
    [[nodiscard]] int place(int state, int position) const { return state * positions_ + position; }
    [[nodiscard]] std::size_t entry(int place, int symbol) const { return place * (empty_stack_ + 1) + symbol; }
    [[nodiscard]] Places first_places() const;
    [[nodiscard]] Places last_place() const { return at(states_ - 1, positions_ - 1); }
    [[nodiscard]] Places before(const Places& among, int symbol, const Places& to) const;

    const NumberedAutomaton& automaton_;
    const Symbols& word_;
    int states_;  ///< the automaton's, those in the middle of a pop, and one that has accepted
    int positions_;
    int empty_stack_;  ///< a symbol below all others
    std::vector<Step> steps_;
    std::vector<Places> pops_;
};

}  // namespace cfgrade
