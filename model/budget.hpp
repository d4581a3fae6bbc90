#pragma once

#include <cstdint>

namespace cfgrade {

/// Thrown when a Budget runs out. Whoever set the budget catches it and says what is known so far.
struct BudgetExhausted {};

/// Counts work, never time, so that a result is the same on every machine. A unit is about one inner-loop step.
class Budget {
public:
    explicit Budget(std::int64_t units) : left_(units) {}

    void spend(std::uint64_t units = 1) {
        left_ -= static_cast<std::int64_t>(units);
        if (left_ < 0) throw BudgetExhausted{};
    }
    [[nodiscard]] std::int64_t left() const { return left_; }

private:
    std::int64_t left_;
};

}  // namespace cfgrade
