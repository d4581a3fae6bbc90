#include "generator/drawing/propositions.hpp"

#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// The numbers of true statements that a student may get. As many lie above a half as below it, so that one verdict
/// for all earns nothing. A pool that has none such gives the nearest.
std::vector<std::size_t> counts_of_true(const PropositionPool& pool) {
    const std::size_t shown = pool.shown, most = std::min(shown, pool.right.size()),
                      fewest = shown - std::min(shown, pool.wrong.size());
    std::vector<std::size_t> counts;
    for (std::size_t count = std::max(fewest, shown - most); count <= std::min(most, shown - fewest); ++count) {
        // Several statements that are all alike would make a student doubt the right answer.
        if (shown < 3 || (count > 0 && count < shown)) counts.push_back(count);
    }
    if (counts.empty()) counts.push_back(2 * most < shown ? most : fewest);
    return counts;
}

std::vector<Proposition> some_of(std::vector<Proposition> all, std::size_t count, Random& random) {
    random.shuffle(all);
    return subrange(all, 0, count);
}

}  // namespace

void draw_propositions(ExerciseStep& step, Random& random) {
    const PropositionPool pool = random.pick(std::exchange(step.pools, {}));
    const std::size_t right = step.task.has_one_right_option() ? 1 : random.pick(counts_of_true(pool));
    step.text = pool.question;
    step.propositions = some_of(pool.right, right, random);
    append(step.propositions, some_of(pool.wrong, pool.shown - right, random));
    random.shuffle(step.propositions);
}

double surplus_of_true(const ExerciseStep& step) {
    if (step.task.has_one_right_option()) return 0;
    std::size_t shown = step.propositions.size(),
                right = count_where(step.propositions, [](const Proposition&each) { return each.is_right == true; });
    for (const PropositionPool& pool : step.pools) {
        for (const std::size_t count : counts_of_true(pool)) {
            right += count;
            shown += pool.shown;
        }
    }
    return shown == 0 ? 0 : 2 * static_cast<double>(right) / static_cast<double>(shown) - 1;
}

}  // namespace cfgrade
