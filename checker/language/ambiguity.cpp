#include "checker/language/ambiguity.hpp"

#include "checker/language/parser.hpp"
#include "checker/language/probes.hpp"
#include "checker/language/tree_counts.hpp"
#include "checker/language/words.hpp"
#include "model/containers.hpp"

namespace cfgrade {

AmbiguitySearch search_ambiguity(const Grammar& grammar, std::int64_t work) {
    const Language language{grammar};
    const Parser parser(language);
    AmbiguitySearch search;
    Budget budget(work);
    const auto is_ambiguous = [&](const Symbols& letters) {
        budget.spend(20 * grammar.rules.size());
        auto trees = parser.two_trees(letters, budget);
        if (trees) search.found = {parser.grammar().word(letters), std::move(trees->first), std::move(trees->second)};
        return trees.has_value();
    };
    try {
        // Most ambiguous grammars show it at once, so the long list is made only if the short one fails.
        for (const std::size_t enough : {20, 1'000}) {
            const ShortWords sample = short_words(language, enough, 40);
            const int done = search.length;
            for (const Word& word : sample.words) {
                if (static_cast<int>(word.size()) <= done) continue;
                search.length = static_cast<int>(word.size()) - 1;
                if (is_ambiguous(parser.grammar().letters_of(word))) return search;
            }
            search.length = sample.length;
        }
    } catch (const BudgetExhausted&) {
        // The lengths that were finished stand.
    }
    try {
        budget = Budget(work / 2);
        const ProbeMaker maker(parser.grammar());
        for (const ProbeMaker::Probe& probe : concatenated(maker.rule_probes(), maker.pair_probes())) {
            if (probe.length > search.length && probe.length <= 300 && is_ambiguous(maker.word(probe))) break;
        }
    } catch (const BudgetExhausted&) {
        // Probes are a bonus.
    }
    return search;
}

AmbiguitySearch search_ambiguity_in_depth(const Grammar& grammar) {
    AmbiguitySearch search = search_ambiguity(grammar);
    if (search.found) return search;
    const TreeCountOutcome counted = count_trees_and_words(grammar, budgets::tree_counts);
    search.has_more_trees = counted.has_more_trees;
    search.length = counted.has_more_trees ? counted.length : std::max(search.length, counted.length);
    if (!counted.word) return search;
    try {
        const Parser parser(Language{grammar});
        Budget budget(budgets::witness_tree);
        if (auto trees = parser.two_trees(parser.grammar().letters_of(*counted.word), budget))
            search.found = {*counted.word, std::move(trees->first), std::move(trees->second)};
    } catch (const BudgetExhausted&) {
        // The counts stand without them.
    }
    return search;
}

}  // namespace cfgrade
