#pragma once

#include "generator/sampling/regular_bank.hpp"
#include "model/message.hpp"

namespace cfgrade {

bool needs_a_second_language(const ExerciseStep& step);

Names regular_trait_names();

/// Draws what a spec on regular languages gives, with the traits that it names or that its steps need.
class RegularDrawer {
public:
    static bool is_for(const Exercise& spec);

    /// Throws InputError if the recipe's keys do not suit what is given.
    explicit RegularDrawer(const Exercise& spec);

    [[nodiscard]] Names terminals() const { return recipe_.terminals.empty() ? Names{"a", "b"} : recipe_.terminals; }

    [[nodiscard]] Exercise drawn(Exercise blank, Random& random) const;
    /// The reason for which a draft will not do; empty if it will.
    [[nodiscard]] Message examine(const Exercise& draft) const;
    /// Equal for drafts that are too alike.
    [[nodiscard]] std::uint64_t fingerprint(const Exercise& draft) const;

private:
    void add_implied_traits(const Exercise& spec);
    [[nodiscard]] bool wants(const char* trait) const { return contains(wanted_, trait); }
    [[nodiscard]] FiniteAutomaton automaton(Random& random) const;
    [[nodiscard]] Value second_for(const Exercise& draft, Random& random) const;

    Recipe recipe_;
    std::vector<RegularFamily> families_;
    Names wanted_, forbidden_;
    int states_ = 0;
    bool needs_two_ = false, compares_two_ = false;
};

}  // namespace cfgrade
