#include "checker/traces/credit.hpp"

namespace cfgrade {

TraceCredit credit_of(Alignment alignment, bool reaches_the_goal, std::vector<int> model,
                      std::optional<int> trivial_label) {
    std::vector<int>& steps = alignment.right_steps;
    while (!steps.empty() && steps.back() == trivial_label) steps.pop_back();
    std::size_t right = steps.size(), needed = 0;
    if (!reaches_the_goal || alignment.has_left_the_rules) {
        std::sort(steps.begin(), steps.end());
        std::sort(model.begin(), model.end());
        std::vector<int> common;
        std::set_intersection(steps.begin(), steps.end(), model.begin(), model.end(), std::back_inserter(common));
        right = common.size();
        needed = model.size();
    }
    if (right < 2) return {};
    const std::size_t count = std::max(needed, steps.size() + std::max<std::size_t>(alignment.slips, 1));
    return {static_cast<double>(right) / static_cast<double>(count),
            "share-of-steps"_message.with("right", right).with("count", count)};
}

}  // namespace cfgrade
