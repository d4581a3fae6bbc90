#include "model/transform/rule_table.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {

RuleTable::RuleTable(const Grammar& grammar, std::size_t most_rules)
    : order_(grammar.nonterminals), most_rules_(most_rules) {
    for (const std::string& name : order_) bodies_.try_emplace(name);
}

void RuleTable::add(const std::string& head, const Form& body) {
    const auto [entry, is_new_head] = bodies_.try_emplace(head);
    if (is_new_head) order_.push_back(head);
    const auto [stored, is_new] = entry->second.known.insert(body);
    if (!is_new) return;
    entry->second.in_order.push_back(&*stored);
    symbol_count_ += body.size();
    if (++rule_count_ > most_rules_ || symbol_count_ > limits::grammar_size || body.size() > limits::rule_length) {
        throw TooLarge("result-too-large"_message.with("limit", most_rules_));
    }
}

void RuleTable::add(const std::vector<Rule>& rules) {
    for (const Rule& rule : rules) add(rule.head, rule.body);
}

std::vector<Rule> RuleTable::take(const std::string& head) {
    std::vector<Rule> taken = rules(head);
    rule_count_ -= taken.size();
    for (const Rule& rule : taken) symbol_count_ -= rule.body.size();
    bodies_.at(head) = {};
    return taken;
}

std::vector<Rule> RuleTable::rules(const std::string& head) const {
    return mapped(bodies_.at(head).in_order, [&](const Form* body) { return Rule{head, *body}; });
}

void RuleTable::introduce(const std::string& name, const std::string& neighbour) {
    order_.insert(std::find(order_.begin(), order_.end(), neighbour) + 1, name);
    bodies_.try_emplace(name);
}

void RuleTable::set_start(const std::string& name) {
    order_.insert(order_.begin(), name);
    bodies_.try_emplace(name);
}

Grammar RuleTable::grammar() const {
    Grammar grammar{order_.front(), order_, {}};
    grammar.rules.reserve(rule_count_);
    for (const std::string& head : order_) {
        for (const Form* body : bodies_.at(head).in_order) grammar.rules.push_back({head, *body});
    }
    return grammar;
}

}  // namespace cfgrade
