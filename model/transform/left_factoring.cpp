#include "model/transform/left_factoring.hpp"

#include <deque>

#include "model/containers.hpp"
#include "model/transform/fresh_names.hpp"
#include "model/transform/rule_table.hpp"

namespace cfgrade {
namespace {

/// In the order of their first members. An ε-rule is alone in its group.
std::vector<std::vector<Rule>> grouped_by_first_symbol(const std::vector<Rule>& rules) {
    std::vector<std::vector<Rule>> groups;
    std::map<Form, std::size_t> number;
    for (const Rule& rule : rules) {
        const auto [entry, is_new] = number.try_emplace(subrange(rule.body, 0, 1), groups.size());
        if (is_new) groups.emplace_back();
        groups[entry->second].push_back(rule);
    }
    return groups;
}

Form common_prefix(const std::vector<Rule>& rules) {
    Form prefix = rules[0].body;
    for (const Rule& rule : rules)
        prefix.erase(std::mismatch(prefix.begin(), prefix.end(), rule.body.begin(), rule.body.end()).first,
                     prefix.end());
    return prefix;
}

}  // namespace

Stage factor_left(const Grammar& grammar) {
    Stage stage{Algorithm::left_factoring};
    RuleTable table(grammar);
    table.add(grammar.rules);
    FreshNames fresh(grammar);
    for (std::deque<std::string> pending(grammar.nonterminals.begin(), grammar.nonterminals.end()); !pending.empty();) {
        const std::string head = pending.front();
        pending.pop_front();
        for (const std::vector<Rule>& group : grouped_by_first_symbol(table.take(head))) {
            if (group.size() == 1) {
                table.add(group);
                continue;
            }
            const Form prefix = common_prefix(group);
            const std::string rest = fresh.like(head);
            std::vector<Rule> after{{head, concatenated(prefix, {nonterminal(rest)})}};
            for (const Rule& rule : group) after.push_back({rest, subrange(rule.body, prefix.size())});
            table.introduce(rest, head);
            table.add(after);
            pending.push_front(rest);
            stage.steps.push_back({Step::Kind::prefix_factored, head, {{rest}}, group, {}, after});
        }
    }
    stage.result = table.grammar();
    return stage;
}

}  // namespace cfgrade
