#pragma once

#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// The credit for a faulty table. Much of a table can be filled in without the algorithm, so an answer is also measured
/// on just those entries that a thoughtless filling gets wrong, for each of a few such fillings.
class TableTally {
public:
    enum class Entry { right, wrong, rightly_empty };

    /// `is_guessed` says for each filling whether it has this entry right. One that follows from a slip is `right`.
    void add(Entry entry, const std::vector<bool>& is_guessed);

    /// These two leave out the entries that are rightly empty.
    [[nodiscard]] std::size_t right() const { return all_.right; }
    [[nodiscard]] std::size_t count() const { return all_.count; }

    /// Nothing for a table that gets no further than the first filling, unless it has at most `few_slips` wrong
    /// entries. `remark` has the slots right and count.
    [[nodiscard]] TraceCredit credit(const Message& remark, std::size_t few_slips = 1) const;

private:
    struct Count {
        std::size_t right = 0, count = 0;

        [[nodiscard]] double share() const {
            return count == 0 ? 1 : static_cast<double>(right) / static_cast<double>(count);
        }
    };

    Count all_;
    std::vector<Count> beyond_fillings_;
};

}  // namespace cfgrade
