#include "checker/grading/fairness.hpp"

#include "checker/forms/properties.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// How many of `rules` have no twin in `source`. Nonterminals are all alike here, so that renaming is no work.
std::size_t new_rules(const std::vector<Rule>& rules, const Grammar& source) {
    const auto shapes = [](const std::vector<Rule>& all) {
        return sorted(mapped(all, [](const Rule& rule) {
            return mapped(rule.body, [](const Symbol& symbol) { return symbol.is_terminal ? symbol.name : ""; });
        }));
    };
    const std::vector<Names> own = shapes(rules), given = shapes(source.rules);
    std::vector<Names> added;
    std::set_difference(own.begin(), own.end(), given.begin(), given.end(), std::back_inserter(added));
    return added.size();
}

}  // namespace

bool makes_progress(const Grammar& source, const Grammar& answer, const Names& required,
                    const Conventions& conventions) {
    bool has_work = false;
    for (const std::string& name : required) {
        const std::size_t before = check_property(name, source, conventions).count;
        if (before > 0 && 2 * check_property(name, answer, conventions).count <= before) return true;
        has_work |= before > 0;
    }
    return !has_work;
}

bool is_near_miss(const Grammar* source, const Grammar& answer, const Repair& repair) {
    const std::vector<Rule> mended = without_useless(repaired(answer, repair)).rules;
    const std::vector<Rule> kept = filtered(mended, [&](const Rule& rule) { return !contains(repair.add, rule); });
    if (kept.size() < 3 * std::max(repair.add.size(), repair.remove.size())) return false;
    // Merely deleting the offending rules leaves all the new rules to the repair.
    return source == nullptr || 2 * new_rules(kept, *source) >= new_rules(mended, *source);
}

}  // namespace cfgrade
