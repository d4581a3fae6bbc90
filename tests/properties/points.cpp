#include "model/points.hpp"

#include <numeric>

#include "model/containers.hpp"
#include "tests/support/testing.hpp"

using namespace cfgrade;

TEST_CASE("shares are round, add up, and never pass a step's maximum", "[properties]") {
    using Points = std::vector<double>;
    CHECK(round_shares(4, {1, 1, 1}, Ceiling::none) == Points{1.5, 1.5, 1});
    CHECK(round_shares(5, {1, 1}, Ceiling::none) == Points{2.5, 2.5});
    CHECK(round_shares(1, {1, 0, 1, 1}, Ceiling::none) == Points{0.4, 0, 0.3, 0.3});
    for (const Points& maxima :
         {Points{1, 2, 3}, Points{0.33, 0.33, 0.34}, Points{10, 0, 0.25}, Points{2.5, 2.5, 4, 1.5}}) {
        const double most = std::accumulate(maxima.begin(), maxima.end(), 0.0);
        for (int twentieths = 0; twentieths <= 20 * most; ++twentieths) {
            const double total = twentieths / 20.0;
            const Points shares = round_shares(total, maxima, Ceiling::the_weights);
            CHECK(rounded_score(std::accumulate(shares.begin(), shares.end(), 0.0)) == total);
            for (std::size_t i = 0; i < shares.size(); ++i) CHECK((shares[i] >= 0 && shares[i] <= maxima[i]));
        }
    }
}

TEST_CASE("a total is rounded as the course wishes, and full marks stay full", "[properties]") {
    using Way = Rounding::Way;
    CHECK(Rounding{0.5}.applied_to(2.25, 10) == 2.5);
    CHECK(Rounding{0.5}.applied_to(2.2499, 10) == 2);
    CHECK(Rounding{0.1, Way::up}.applied_to(0.3, 10) == 0.3);
    CHECK(Rounding{1, Way::up}.applied_to(7.01, 7.5) == 7.5);
    CHECK(Rounding{1, Way::down}.applied_to(7.5, 7.5) == 7.5);
    CHECK(Rounding{1, Way::down}.applied_to(6.99, 7.5) == 6);
}
