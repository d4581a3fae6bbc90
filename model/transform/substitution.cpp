#include "model/transform/substitution.hpp"

#include <numeric>

#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

/// An ordering in which A comes before B whenever A → Bα, as close to `preferred` as that allows.
Names topological_order(const Grammar& grammar, const Names& preferred) {
    const IndexedGrammar indexed(grammar);
    const Graph first = recursion_graph(indexed, Recursion::first);
    std::vector<int> predecessors(indexed.size());
    for (const Symbols& targets : first) {
        for (const int target : targets) ++predecessors[target];
    }
    const auto ranked = [&](int symbol) {
        return std::pair{std::find(preferred.begin(), preferred.end(), indexed.names[symbol]) - preferred.begin(),
                         symbol};
    };
    std::set<std::pair<std::ptrdiff_t, int>> ready;
    for (int symbol = indexed.start(); symbol < indexed.size(); ++symbol) {
        if (predecessors[symbol] == 0) ready.insert(ranked(symbol));
    }
    Names order;
    while (!ready.empty()) {
        const int symbol = ready.extract(ready.begin()).value().second;
        order.push_back(indexed.names[symbol]);
        for (const int target : first[symbol]) {
            if (--predecessors[target] == 0) ready.insert(ranked(target));
        }
    }
    return order;
}

}  // namespace

Step substitute(RuleTable& table, const Rule& rule, std::size_t place) {
    Step step{.kind = Step::Kind::substitution, .subject = rule.body[place].name, .before = {rule}};
    step.used = table.rules(step.subject);
    for (const Rule& used : step.used) step.after.push_back({rule.head, spliced(rule.body, place, 1, used.body)});
    for (const Rule& old : table.take(rule.head)) table.add(old == rule ? step.after : std::vector{old});
    return step;
}

Substituted substituted(const Grammar& grammar, SubstitutionPlace place) {
    RuleTable table(grammar, limits::repaired_rules);
    table.add(grammar.rules);
    Step step = substitute(table, grammar.rules[place.rule], place.symbol);
    return {std::move(step), table.grammar()};
}

Stage back_substitute(const Grammar& grammar, const Names& preferred, std::size_t most_rules) {
    const Names order = topological_order(grammar, preferred);
    Stage stage{Algorithm::back_substitution, {{.kind = Step::Kind::ordering, .sets = {order}}}};
    RuleTable table(grammar, most_rules);
    table.add(grammar.rules);
    for (const std::string& head : reversed(order)) {
        substitute_first(
            table, head, [](const std::string&) { return true; }, stage.steps);
    }
    stage.result = table.grammar();
    return stage;
}

Grammar inline_single_rules(const Grammar& grammar, std::size_t longest_body) {
    IndexedGrammar indexed(grammar);
    const auto is_single = [&](int symbol) {
        return symbol != indexed.start() && indexed.rules_for[symbol].size() == 1;
    };
    Graph uses(indexed.size());
    for (const auto& rule : indexed.rules) append(uses[rule.head], filtered(rule.body, is_single));

    // From the leaves up, so that a body is final before it is copied.
    const std::vector<int> component = strong_components(uses);
    Symbols heads(indexed.size());
    std::iota(heads.begin(), heads.end(), 0);
    std::stable_sort(heads.begin(), heads.end(), [&](int a, int b) { return component[a] < component[b]; });
    for (const int head : heads) {
        for (const int number : indexed.rules_for[head]) {
            Symbols& body = indexed.rules[number].body;
            for (std::size_t place = body.size(); place-- > 0;) {
                if (!is_single(body[place]) || component[body[place]] == component[head]) continue;
                const Symbols& inner = indexed.rules[indexed.rules_for[body[place]][0]].body;
                if (inner.size() <= 1 || body.size() + inner.size() - 1 <= longest_body)
                    body = spliced(body, place, 1, inner);
            }
        }
    }
    return without_useless(indexed.named());
}

}  // namespace cfgrade
