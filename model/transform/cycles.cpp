#include "model/transform/cycles.hpp"

#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/transform/rule_table.hpp"

namespace cfgrade {

Stage remove_cycles(const Grammar& grammar) {
    Stage stage{Algorithm::cycles};
    std::map<std::string, std::string> survivor;
    for (const std::string& name : grammar.nonterminals) survivor[name] = name;
    for (const Names& cycle : recursive_groups(grammar, Recursion::unit)) {
        for (const std::string& name : cycle) survivor[name] = cycle.front();
        stage.steps.push_back({.kind = Step::Kind::cycle_merged, .subject = cycle.front(), .sets = {cycle}});
    }
    const auto survives = [&](const std::string& name) { return survivor[name] == name; };
    RuleTable table({grammar.start, filtered(grammar.nonterminals, survives), {}});
    for (const Rule& rule : grammar.rules) {
        const Form body = mapped(rule.body, [&](const Symbol& symbol) {
            return symbol.is_terminal ? symbol : nonterminal(survivor[symbol.name]);
        });
        if (body != Form{nonterminal(survivor[rule.head])}) table.add(survivor[rule.head], body);
    }
    stage.result = table.grammar();
    return stage;
}

}  // namespace cfgrade
