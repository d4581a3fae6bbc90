#include "model/grammar.hpp"

#include <numeric>
#include <unordered_set>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

std::vector<Rule> without_repeats(std::vector<Rule> rules) {
    std::vector<std::size_t> order(rules.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return rules[a] < rules[b]; });
    std::vector<bool> repeated(rules.size());
    for (std::size_t i = 1; i < order.size(); ++i) repeated[order[i]] = rules[order[i]] == rules[order[i - 1]];
    std::vector<Rule> kept;
    kept.reserve(rules.size());
    for (std::size_t i = 0; i < rules.size(); ++i) {
        if (!repeated[i]) kept.push_back(std::move(rules[i]));
    }
    return kept;
}

void require_at_most(std::size_t count, std::size_t limit, const Message& complaint, Position at = {}) {
    if (count <= limit) return;
    throw InputError(complaint.with("count", count).with("limit", limit), at);
}

}  // namespace

Grammar make_grammar(const std::string& start, std::vector<Rule> rules, const Names& order) {
    Grammar grammar{start, {}, without_repeats(std::move(rules))};
    std::unordered_set<std::string_view> seen;
    const auto list = [&](const std::string& name) {
        if (seen.insert(name).second) grammar.nonterminals.push_back(name);
    };
    list(start);
    for (const std::string& name : order) list(name);
    for (const Rule& rule : grammar.rules) list(rule.head);
    for (const Rule& rule : grammar.rules) {
        for (const Symbol& symbol : rule.body) {
            if (!symbol.is_terminal) list(symbol.name);
        }
    }
    return grammar;
}

void enforce_limits(const Grammar& grammar) {
    require_at_most(grammar.rules.size(), limits::rules, "grammar-limit-rules"_message);
    require_at_most(grammar.nonterminals.size(), limits::nonterminals, "grammar-limit-nonterminals"_message);
    std::size_t size = 0;
    for (const Rule& rule : grammar.rules) {
        require_at_most(rule.body.size(), limits::rule_length, "grammar-limit-rule-length"_message, rule.at);
        size += rule.body.size();
    }
    require_at_most(size, limits::grammar_size, "grammar-limit-size"_message);
    const Names terminals = terminals_of(grammar);
    require_at_most(terminals.size(), limits::terminals, "grammar-limit-terminals"_message);
    for (const std::string& name : concatenated(terminals, grammar.nonterminals)) {
        require_at_most(name.size(), limits::name_length, "grammar-limit-name-length"_message);
    }
}

Names terminals_of(const Grammar& grammar) {
    NameSet found;
    for (const Rule& rule : grammar.rules) {
        for (const Symbol& symbol : rule.body) {
            if (symbol.is_terminal) found.insert(symbol.name);
        }
    }
    return {found.begin(), found.end()};
}

std::vector<Rule> rules_of(const Grammar& grammar, const std::string& head) {
    return filtered(grammar.rules, [&](const Rule& rule) { return rule.head == head; });
}

std::size_t size_of(const Grammar& grammar) {
    std::size_t size = 0;
    for (const Rule& rule : grammar.rules) size += size_of(rule);
    return size;
}

bool start_is_on_a_right_side(const Grammar& grammar) {
    const Symbol start = nonterminal(grammar.start);
    return any_of(grammar.rules, [&](const Rule& rule) { return contains(rule.body, start); });
}

bool have_same_rules(const Grammar& first, const Grammar& second) {
    return first.start == second.start && first.rules.size() == second.rules.size() &&
           sorted(first.rules) == sorted(second.rules);
}

Grammar mirrored(Grammar grammar) {
    for (Rule& rule : grammar.rules) std::reverse(rule.body.begin(), rule.body.end());
    return grammar;
}

Form form_of(const Word& word) { return mapped(word, terminal); }

Names names_of(const Form& form) {
    return mapped(form, [](const Symbol& symbol) { return symbol.name; });
}

}  // namespace cfgrade
