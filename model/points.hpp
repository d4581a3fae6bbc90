#pragma once

#include <vector>

namespace cfgrade {

/// Scores have four decimals, so that sums are the same however they are added.
double rounded_score(double score);

/// How a course rounds a student's total.
struct Rounding {
    enum class Way { nearest, up, down };

    double unit = 0;  ///< 0 for not at all
    Way way = Way::nearest;

    /// A half goes up. Full marks stay as they are, and nothing becomes more than they.
    [[nodiscard]] double applied_to(double total, double most) const;
};

enum class Ceiling { none, the_weights };

/// Shares of `total` in about the proportions of `weights`, which are as round as they can be without being more than
/// a quarter off.
std::vector<double> round_shares(double total, const std::vector<double>& weights, Ceiling ceiling);

}  // namespace cfgrade
