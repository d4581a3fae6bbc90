#include "model/transform/left_recursion.hpp"

#include "model/containers.hpp"
#include "model/transform/fresh_names.hpp"
#include "model/transform/substitution.hpp"

namespace cfgrade {
namespace {

void remove_direct(RuleTable& table, const std::string& head, bool epsilon_variant, FreshNames& fresh,
                   std::vector<Step>& log) {
    const auto is_recursive = [&](const Rule& rule) { return !rule.body.empty() && rule.body[0] == nonterminal(head); };
    if (!any_of(table.rules(head), is_recursive)) return;

    const std::string tail = fresh.like(head);
    Step step{.kind = epsilon_variant ? Step::Kind::direct_recursion_with_epsilon : Step::Kind::direct_recursion,
              .subject = head,
              .sets = {{tail}},
              .before = table.take(head)};
    const std::vector<Rule> shortened = mapped(step.before, [&](const Rule& rule) {
        return is_recursive(rule) ? Rule{tail, subrange(rule.body, 1)} : rule;
    });
    table.introduce(tail, head);
    if (!epsilon_variant) table.add(shortened);
    for (const Rule& rule : shortened) table.add(rule.head, concatenated(rule.body, {nonterminal(tail)}));
    if (epsilon_variant) table.add(tail, {});
    step.after = concatenated(table.rules(head), table.rules(tail));
    log.push_back(std::move(step));
}

}  // namespace

Stage remove_left_recursion(const Grammar& grammar, const TransformOptions& options) {
    Names order;
    for (const std::string& name : concatenated(options.order, grammar.nonterminals)) {
        if (contains(grammar.nonterminals, name)) add_once(order, name);
    }
    Stage stage{Algorithm::left_recursion, {{.kind = Step::Kind::ordering, .sets = {order}}}};
    RuleTable table(grammar, options.textbook_rules);
    table.add(grammar.rules);
    FreshNames fresh(grammar);
    for (std::size_t i = 0; i < order.size(); ++i) {
        const std::size_t logged = stage.steps.size();
        for (std::size_t j = 0; j < i; ++j) {
            substitute_first(
                table, order[i], [&](const std::string& name) { return name == order[j]; }, stage.steps);
        }
        remove_direct(table, order[i], options.epsilon_variant, fresh, stage.steps);
        if (stage.steps.size() == logged)
            stage.steps.push_back({.kind = Step::Kind::nothing_to_do, .subject = order[i]});
    }
    stage.result = table.grammar();
    return stage;
}

Stage remove_direct_left_recursion(const Grammar& grammar, const TransformOptions& options) {
    Stage stage{Algorithm::left_recursion};
    RuleTable table(grammar);
    table.add(grammar.rules);
    FreshNames fresh(grammar);
    for (const std::string& head : grammar.nonterminals)
        remove_direct(table, head, options.epsilon_variant, fresh, stage.steps);
    stage.result = table.grammar();
    return stage;
}

}  // namespace cfgrade
