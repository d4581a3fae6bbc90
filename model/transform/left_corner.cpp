// The left-corner transform (Rosenkrantz and Lewis). A new nonterminal A/X derives what is left of an A once its
// leftmost descendant X has been recognised:
//
//     A → aβ A/B  for each rule B → aβ          A/X → β A/B  for each rule B → Xβ          A/A → ε
//
// Rules for A begin with a terminal, and β is never empty, so substituting once for the first symbol of β leaves
// every rule beginning with a terminal. The rules A/A → ε are folded in as the rules are made.
#include "model/transform/left_corner.hpp"

#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/transform/fresh_names.hpp"
#include "model/transform/rule_table.hpp"

namespace cfgrade {
namespace {

class LeftCorner {
public:
    explicit LeftCorner(const Grammar& grammar)
        : grammar_(grammar),
          indexed_(grammar),
          first_(recursion_graph(indexed_, Recursion::first)),
          fresh_(grammar),
          table_(grammar) {}

    Grammar transform() {
        if (contains(grammar_.rules, Rule{grammar_.start, {}})) table_.add(grammar_.start, {});
        need(indexed_.start());
        for (std::size_t i = 0; i < needed_.size(); ++i) add_rules_for(needed_[i]);
        return without_useless(table_.grammar());
    }

private:
    void need(int symbol) {
        if (!indexed_.is_terminal(symbol)) add_once(needed_, symbol);
    }

    /// The rules of all that `goal` can begin with, itself included.
    std::vector<const IndexedGrammar::Production*> rules_below(int goal) const {
        std::vector<const IndexedGrammar::Production*> rules;
        for (const int corner : reached_from(first_, goal)) {
            for (const int number : indexed_.rules_for[corner]) {
                if (!indexed_.rules[number].body.empty()) rules.push_back(&indexed_.rules[number]);
            }
        }
        return rules;
    }

    std::string rest_name(int goal, int corner) {
        std::string& name = rest_names_[{goal, corner}];
        if (name.empty()) {
            name = fresh_.numbered("Z");
            table_.introduce(name, indexed_.names[goal]);
        }
        return name;
    }

    /// The ways to finish a `goal` after `form`, which completed a `corner`.
    std::vector<Form> finished(const Form& form, int goal, int corner) {
        std::vector<Form> forms;
        if (goal != corner || is_recursive_[goal])
            forms.push_back(concatenated(form, {nonterminal(rest_name(goal, corner))}));
        if (goal == corner) forms.push_back(form);
        return forms;
    }

    /// The new right sides of `symbol`, each beginning with a terminal.
    const std::vector<Form>& beginnings(int symbol) {
        const auto [entry, is_new] = beginnings_.try_emplace(symbol);
        if (!is_new) return entry->second;
        need(symbol);
        if (indexed_.is_terminal(symbol)) entry->second.push_back(indexed_.form({symbol}));
        for (const auto* rule : rules_below(symbol)) {
            if (indexed_.is_terminal(rule->body[0]))
                append(entry->second, finished(indexed_.form(rule->body), symbol, rule->head));
        }
        return entry->second;
    }

    void add_rules_for(int goal) {
        for (const Form& body : beginnings(goal)) table_.add(indexed_.names[goal], body);
        for (const auto* rule : rules_below(goal)) {
            for (const int symbol : subrange(rule->body, 1)) need(symbol);
            if (indexed_.is_terminal(rule->body[0])) continue;
            for (const Form& beginning : beginnings(rule->body[1])) {
                const Form form = concatenated(beginning, indexed_.form(subrange(rule->body, 2)));
                for (const Form& body : finished(form, goal, rule->head))
                    table_.add(rest_name(goal, rule->body[0]), body);
            }
        }
    }

    const Grammar& grammar_;
    IndexedGrammar indexed_;
    Graph first_;
    std::vector<bool> is_recursive_ = on_cycle(first_);
    FreshNames fresh_;
    RuleTable table_;
    Symbols needed_;
    std::map<std::pair<int, int>, std::string> rest_names_;
    std::map<int, std::vector<Form>> beginnings_;
};

}  // namespace

Stage left_corner_transform(const Grammar& grammar) {
    return {Algorithm::left_corner, {}, LeftCorner(grammar).transform()};
}

}  // namespace cfgrade
