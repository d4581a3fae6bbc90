#include "model/points.hpp"

#include <cmath>
#include <numeric>

#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// In ten-thousandths of a point, with which the arithmetic is exact.
using Ticks = long long;

Ticks ticks_of(double points) { return std::llround(points * 10'000); }
double points_of(Ticks ticks) { return static_cast<double>(ticks) / 10'000; }

/// By the largest remainders. `total` is a multiple of `unit`.
std::vector<Ticks> apportioned(Ticks total, const std::vector<Ticks>& exact, Ticks unit) {
    std::vector<Ticks> shares = mapped(exact, [&](Ticks share) { return share / unit * unit; });
    std::vector<std::size_t> order(shares.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    sort_by(order, [&](std::size_t i) { return std::pair(exact[i] == 0, shares[i] - exact[i]); });
    Ticks left = total - std::accumulate(shares.begin(), shares.end(), Ticks{0});
    for (std::size_t i = 0; left > 0; ++i, left -= unit) shares[order[i % order.size()]] += unit;
    return shares;
}

}  // namespace

// Adding 0 makes a negative zero a plain one.
double rounded_score(double score) { return std::round(score * 10'000) / 10'000 + 0.0; }

double Rounding::applied_to(double total, double most) const {
    const Ticks step = ticks_of(unit);
    if (step == 0 || total >= most) return total;
    Ticks raised = ticks_of(total);
    if (way == Way::nearest) raised += step / 2;
    if (way == Way::up) raised += step - 1;
    return std::min(most, points_of(raised - raised % step));
}

std::vector<double> round_shares(double total, const std::vector<double>& weights, Ceiling ceiling) {
    const double all = std::accumulate(weights.begin(), weights.end(), 0.0);
    const Ticks whole = all > 0 ? ticks_of(total) : 0;
    const std::vector<Ticks> exact = mapped(weights, [&](double weight) {
        return all > 0 ? static_cast<Ticks>(std::floor(static_cast<double>(whole) * weight / all + 1e-6)) : 0;
    });
    const auto is_fair = [&](const std::vector<Ticks>& shares) {
        for (std::size_t i = 0; i < shares.size(); ++i) {
            const bool is_too_high = ceiling == Ceiling::the_weights && shares[i] > ticks_of(weights[i]);
            if (is_too_high || 4 * std::abs(shares[i] - exact[i]) > exact[i] + 4) return false;
        }
        return true;
    };
    const bool are_quarters = all_of(exact, [](Ticks share) { return share % 2'500 == 0; });
    for (const Ticks unit : {5'000, 2'500, 1'000, 100}) {
        if (are_quarters || whole % unit != 0) continue;
        if (const std::vector<Ticks> shares = apportioned(whole, exact, unit); is_fair(shares))
            return mapped(shares, points_of);
    }
    return mapped(apportioned(whole, exact, 1), points_of);
}

}  // namespace cfgrade
