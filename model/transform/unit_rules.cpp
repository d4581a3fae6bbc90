#include "model/transform/unit_rules.hpp"

#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/transform/rule_table.hpp"

namespace cfgrade {

Stage remove_unit_rules(const Grammar& grammar, std::size_t most_rules) {
    const IndexedGrammar indexed(grammar);
    const Graph units = recursion_graph(indexed, Recursion::unit);
    Stage stage{Algorithm::unit_rules};
    RuleTable table(grammar, most_rules);
    std::size_t visited = 0;
    for (int head = indexed.start(); head < indexed.size(); ++head) {
        const Symbols closure = units[head].empty() ? Symbols{head} : reached_from(units, head);
        Step step{.kind = Step::Kind::unit_closure, .subject = indexed.names[head], .sets = {indexed.word(closure)}};
        for (const int member : closure) {
            for (const int number : indexed.rules_for[member]) {
                const Rule& rule = grammar.rules[number];
                // Long chains of unit rules cost their length squared even where they add no rule.
                visited += 1 + rule.body.size();
                if (visited > 4 * limits::grammar_size) throw TooLarge("unit-chains-too-long"_message);
                if (rule.is_unit()) {
                    if (member == head) step.before.push_back(rule);
                    continue;
                }
                table.add(step.subject, rule.body);
                if (member != head) step.after.push_back({step.subject, rule.body});
            }
        }
        if (step.before.empty()) continue;
        step.after = make_grammar(step.subject, std::move(step.after)).rules;
        stage.steps.push_back(std::move(step));
    }
    stage.result = table.grammar();
    return stage;
}

}  // namespace cfgrade
