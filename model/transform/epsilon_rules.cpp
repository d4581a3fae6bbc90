#include "model/transform/epsilon_rules.hpp"

#include "model/analysis.hpp"
#include "model/budget.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/transform/fresh_names.hpp"
#include "model/transform/rule_table.hpp"

namespace cfgrade {
namespace {

/// Every way to leave nullable symbols out of `body`, the whole body first.
std::vector<Form> versions(const Form& body, const NameSet& nullable, std::size_t most) {
    std::vector<Form> forms(1);
    for (const Symbol& symbol : body) {
        const std::vector<Form> without =
            !symbol.is_terminal && nullable.contains(symbol.name) ? forms : std::vector<Form>{};
        for (Form& form : forms) form.push_back(symbol);
        if (without.empty()) continue;
        WorkMeter::count(40 * forms.size() * forms[0].size());
        const std::set<Form> known(forms.begin(), forms.end());
        append(forms, filtered(without, [&](const Form& form) { return !known.contains(form); }));
        if (forms.size() > most || forms.size() * body.size() > limits::grammar_size) {
            throw TooLarge("too-many-nullable-symbols"_message);
        }
    }
    return forms;
}

}  // namespace

Stage remove_epsilon_rules(const Grammar& grammar, bool keep_epsilon, std::size_t most_rules) {
    const Rounds rounds = nullable_rounds(grammar);
    const NameSet nullable = members(rounds);
    Stage stage{Algorithm::epsilon_rules, {{.kind = Step::Kind::nullable_rounds, .sets = rounds}}};
    RuleTable table(grammar, most_rules);
    Step removal{.kind = Step::Kind::epsilon_rules_removed};
    for (const Rule& rule : grammar.rules) {
        if (rule.body.empty()) removal.before.push_back(rule);
        Step step{.kind = Step::Kind::nullable_omitted, .before = {rule}};
        for (const Form& body : versions(rule.body, nullable, most_rules)) {
            if (body.empty()) continue;
            table.add(rule.head, body);
            if (body != rule.body) step.after.push_back({rule.head, body});
        }
        if (!step.after.empty()) stage.steps.push_back(std::move(step));
    }
    if (!removal.before.empty()) stage.steps.push_back(std::move(removal));

    if (nullable.contains(grammar.start) && keep_epsilon) {
        const std::string start = FreshNames(grammar).like(grammar.start);
        table.set_start(start);
        table.add({{start, {nonterminal(grammar.start)}}, {start, {}}});
        stage.steps.push_back({.kind = Step::Kind::new_start, .subject = start, .after = table.rules(start)});
    } else if (nullable.contains(grammar.start)) {
        stage.steps.push_back({.kind = Step::Kind::epsilon_dropped});
    }
    stage.result = table.grammar();
    return stage;
}

Stage add_fresh_start(const Grammar& grammar) {
    const std::string start = FreshNames(grammar).like(grammar.start);
    RuleTable table(grammar);
    table.add(
        filtered(grammar.rules, [&](const Rule& rule) { return rule.head != grammar.start || !rule.body.empty(); }));
    table.set_start(start);
    for (const Rule& rule : rules_of(grammar, grammar.start)) table.add(start, rule.body);
    return {Algorithm::fresh_start,
            {{.kind = Step::Kind::fresh_start, .subject = start, .after = table.rules(start)}},
            table.grammar()};
}

std::vector<Rule> forbidden_epsilon_rules(const Grammar& grammar, const Conventions& conventions) {
    const bool start_may =
        conventions.keep_epsilon &&
        (conventions.start_on_right == Conventions::StartOnRight::allowed || !start_is_on_a_right_side(grammar));
    return filtered(grammar.rules,
                    [&](const Rule& rule) { return rule.body.empty() && !(start_may && rule.head == grammar.start); });
}

}  // namespace cfgrade
