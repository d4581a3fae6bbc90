#pragma once

#include <cstdint>
#include "model/budgets.hpp"

namespace cfgrade {

/// Thrown when a Budget runs out. Whoever set the budget catches it and says what is known so far.
struct BudgetExhausted {};

/// Counts work, never time, so that a result is the same on every machine. model/budgets.hpp has the unit.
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
