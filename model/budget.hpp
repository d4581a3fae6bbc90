#pragma once

#include <cstdint>
#include "model/budgets.hpp"

namespace cfgrade {

/// Thrown when a Budget runs out. Whoever set the budget catches it and says what is known so far.
struct BudgetExhausted {};

/// The work that all budgets of this thread have counted since it was made. With it, a search pays for the searches
/// that it calls. Only differences are read, so nothing carries over from one answer to the next.
class WorkMeter {
public:
    [[nodiscard]] std::uint64_t units() const { return total - start_; }
    /// For work whose size a limit bounds, so that it needs no budget of its own.
    static void count(std::uint64_t units) { total += units; }

private:
    static inline constinit thread_local std::uint64_t total = 0;
    std::uint64_t start_ = total;
};

/// Counts work, never time, so that a result is the same on every machine. model/budgets.hpp has the unit.
class Budget {
public:
    explicit Budget(std::int64_t units) : left_(units) {}

    void spend(std::uint64_t units = 1) {
        WorkMeter::count(units);
        left_ -= static_cast<std::int64_t>(units);
        if (left_ < 0) throw BudgetExhausted{};
    }
    [[nodiscard]] std::int64_t left() const { return left_; }

private:
    std::int64_t left_;
};

}  // namespace cfgrade
