// The diagrams of a language can be exponentially smaller when its words are read from the right. So once a comparison
// proves to be more than a trifle, the mirrored one gets the same work, and whichever is further ahead goes on alone.
#include "checker/language/slice_comparison.hpp"

#include "checker/language/slices.hpp"
#include "model/containers.hpp"

namespace cfgrade {

struct SliceComparison::Direction {
    Direction(const SliceComparison& owner, bool mirror)
        : is_mirrored(mirror),
          diagrams(static_cast<int>(owner.alphabet_.size()), owner.most_bytes_),
          first(owner.first_, owner.alphabet_, diagrams, mirror),
          second(owner.second_, owner.alphabet_, diagrams, mirror) {}

    bool is_mirrored;
    Diagrams diagrams;
    Slices first, second;
    int length = -1;
    std::int64_t spent = 0;
    std::int64_t spent_to_length = 0;
};

SliceComparison::SliceComparison(const Language& first, const Language& second, bool may_lose_epsilon,
                                 std::size_t most_bytes)
    : first_(first),
      second_(second),
      may_lose_epsilon_(may_lose_epsilon),
      most_bytes_(most_bytes),
      alphabet_(joint_alphabet(first.grammar, second.grammar)),
      direction_(std::make_unique<Direction>(*this, false)),
      has_chosen_direction_(first.marks || second.marks ||
                            first.grammar.rules.size() + second.grammar.rules.size() > 2'000) {}

SliceComparison::~SliceComparison() = default;

void SliceComparison::run(Direction& direction, int length, std::int64_t& work) {
    Diagrams& diagrams = direction.diagrams;
    diagrams.budget = Budget(work);
    try {
        while (direction.length < length && !witness_) {
            const Diagrams::Set second = direction.second.up_to(direction.length + 1);
            Diagrams::Set first = direction.first.up_to(direction.length + 1);
            if (may_lose_epsilon_ && !diagrams.has_epsilon(second)) first = diagrams.with_epsilon(first, false);
            if (first == second) {
                length_ = std::max(length_, ++direction.length);
                direction.spent_to_length = direction.spent + work - diagrams.budget.left();
                continue;
            }
            const Symbols letters = diagrams.distinguishing_word(first, second);
            const Word word = mapped(letters, [&](int letter) { return alphabet_[letter]; });
            witness_ = {direction.is_mirrored ? reversed(word) : word,
                        diagrams.contains(first, letters) ? Side::first : Side::second, true};
        }
    } catch (const BudgetExhausted&) {
        // The lengths that were finished stand.
    }
    direction.spent += work - diagrams.budget.left();
    work = diagrams.budget.left();
}

std::int64_t SliceComparison::advance(int length, std::int64_t work) {
    constexpr std::int64_t trial = budgets::direction_trial;
    std::int64_t left = work;
    const auto run_at_most = [&](Direction& direction, int goal, std::int64_t most) {
        std::int64_t share = std::min(left, most);
        left -= share;
        run(direction, goal, share);
        left += share;
    };
    if (!has_chosen_direction_) {
        run_at_most(*direction_, length, trial - direction_->spent);
        if (length_ >= length || witness_ || left < trial) return work - left;
        auto mirror = std::make_unique<Direction>(*this, true);
        run_at_most(*mirror, direction_->length, trial);
        if (mirror->length == direction_->length && mirror->spent_to_length < direction_->spent_to_length)
            direction_ = std::move(mirror);
        has_chosen_direction_ = true;
    }
    run(*direction_, length, left);
    return work - left;
}

}  // namespace cfgrade
