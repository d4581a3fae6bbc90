#include "model/transform/chomsky.hpp"

#include <cctype>

#include "model/containers.hpp"
#include "model/transform/fresh_names.hpp"
#include "model/transform/rule_table.hpp"

namespace cfgrade {

Stage wrap_terminals(const Grammar& grammar, std::size_t first_place) {
    Stage stage{Algorithm::wrap_terminals};
    RuleTable table(grammar);
    FreshNames fresh(grammar);
    std::map<std::string, std::string> wrapper;
    for (Rule rule : grammar.rules) {
        for (std::size_t place = first_place; rule.body.size() > 1 && place < rule.body.size(); ++place) {
            Symbol& symbol = rule.body[place];
            if (!symbol.is_terminal) continue;
            std::string& name = wrapper[symbol.name];
            if (name.empty()) {
                const bool is_plain =
                    symbol.name.size() == 1 && std::isalnum(static_cast<unsigned char>(symbol.name[0])) != 0;
                name = is_plain ? fresh.like("X_" + symbol.name) : fresh.numbered("X");
                table.add(name, {symbol});
                stage.steps.push_back(
                    {.kind = Step::Kind::terminal_wrapped, .subject = name, .after = table.rules(name)});
            }
            symbol = nonterminal(name);
        }
        table.add(rule.head, rule.body);
    }
    stage.result = table.grammar();
    return stage;
}

Stage split_rules(const Grammar& grammar) {
    Stage stage{Algorithm::split_rules};
    RuleTable table(grammar);
    FreshNames fresh(grammar);
    std::map<Form, std::string> name_of_tail;
    for (const Rule& rule : grammar.rules) {
        Step step{.kind = Step::Kind::rule_split, .before = {rule}};
        std::string head = rule.head;
        for (Form rest = rule.body;; rest = subrange(rest, 1)) {
            if (rest.size() <= 2) {
                step.after.push_back({head, rest});
                break;
            }
            std::string& name = name_of_tail[subrange(rest, 1)];
            const bool is_known = !name.empty();
            if (!is_known) name = fresh.numbered("Y");
            step.after.push_back({head, {rest[0], nonterminal(name)}});
            if (is_known) break;
            head = name;
        }
        table.add(step.after);
        if (rule.body.size() > 2) stage.steps.push_back(std::move(step));
    }
    stage.result = table.grammar();
    return stage;
}

}  // namespace cfgrade
