#pragma once

#include <memory>
#include <optional>

#include "checker/language/language.hpp"
#include "checker/language/verdict.hpp"

namespace cfgrade {

/// The exhaustive comparison: exact up to a length, and resumable with more work.
class SliceComparison {
public:
    static constexpr std::size_t usual_bytes = std::size_t{56} << 20;

    /// With `may_lose_epsilon`, the second language need not have the empty word. Both must outlive this object.
    SliceComparison(const Language& first, const Language& second, bool may_lose_epsilon,
                    std::size_t most_bytes = usual_bytes);
    ~SliceComparison();
    SliceComparison(const SliceComparison&) = delete;
    SliceComparison& operator=(const SliceComparison&) = delete;

    /// Goes on until `length`, a difference, or the end of `work`. Returns the work spent.
    std::int64_t advance(int length, std::int64_t work);

    /// The languages agree on all words up to this length; −1 at first.
    [[nodiscard]] int length() const { return length_; }
    /// A shortest word that is in one language alone.
    [[nodiscard]] const std::optional<Witness>& witness() const { return witness_; }

private:
    struct Direction;
    void run(Direction& direction, int length, std::int64_t& work);

    const Language& first_;
    const Language& second_;
    bool may_lose_epsilon_;
    std::size_t most_bytes_;
    Names alphabet_;
    std::unique_ptr<Direction> direction_;
    bool has_chosen_direction_;
    int length_ = -1;
    std::optional<Witness> witness_;
};

}  // namespace cfgrade
