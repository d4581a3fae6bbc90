#include "model/reversal.hpp"

#include <numeric>

#include <limits>
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"

namespace cfgrade {

bool has_marks(const Grammar& grammar) {
    const Symbol mark = terminal(reversal_mark);
    return any_of(grammar.rules, [&](const Rule& rule) { return contains(rule.body, mark); });
}

// With the other terminals erased, the number of marks is bounded exactly when the language is finite.
std::optional<int> most_marks(const Grammar& grammar) {
    Grammar marks_only = without_useless(grammar);
    for (Rule& rule : marks_only.rules) {
        std::erase_if(rule.body,
                      [](const Symbol& symbol) { return symbol.is_terminal && symbol.name != reversal_mark; });
    }
    if (!has_finite_language(marks_only)) return std::nullopt;

    const IndexedGrammar indexed(marks_only);
    Graph uses(indexed.size());
    for (const auto& rule : indexed.rules) append(uses[rule.head], rule.body);
    const std::vector<int> component = strong_components(uses);
    std::vector<IndexedGrammar::Production> rules = indexed.rules;
    std::stable_sort(rules.begin(), rules.end(),
                     [&](const auto& a, const auto& b) { return component[a.head] < component[b.head]; });

    // Nonterminals that reach one another have the same count, so one pass from the leaves up suffices.
    constexpr int ceiling = 1'000'000;
    std::vector<int> most(indexed.size());
    if (indexed.letters > 0) most[component[0]] = 1;
    for (const auto& rule : rules) {
        int total = 0;
        for (const int symbol : rule.body) total = std::min(ceiling, total + most[component[symbol]]);
        most[component[rule.head]] = std::max(most[component[rule.head]], total);
    }
    return most[component[indexed.start()]];
}

int mark_bound(const Grammar& grammar, std::optional<int> stated) {
    if (!has_marks(grammar)) return 0;
    const std::optional<int> most = most_marks(grammar);
    if (!most && !stated) {
        throw InputError("unbounded-marks"_message);
    }
    const int bound =
        std::min(most.value_or(std::numeric_limits<int>::max()), stated.value_or(std::numeric_limits<int>::max()));
    if (bound > limits::marks) {
        throw InputError("too-many-marks"_message.with("count", bound).with("limit", limits::marks));
    }
    return bound;
}

}  // namespace cfgrade
