#include "model/indexed_grammar.hpp"

#include <queue>
#include <unordered_map>

#include "model/budget.hpp"
#include "model/containers.hpp"

namespace cfgrade {

IndexedGrammar::IndexedGrammar(const Grammar& grammar, const Names& alphabet)
    : letters(static_cast<int>(alphabet.size())),
      names(concatenated(alphabet, grammar.nonterminals)),
      rules_for(names.size()) {
    std::unordered_map<std::string_view, int> terminals, nonterminals;
    for (int symbol = 0; symbol < size(); ++symbol)
        (is_terminal(symbol) ? terminals : nonterminals)[names[symbol]] = symbol;
    const auto number = [&](const Symbol& symbol) {
        return (symbol.is_terminal ? terminals : nonterminals).at(symbol.name);
    };
    WorkMeter::count(budgets::per_symbol * size_of(grammar));
    rules.reserve(grammar.rules.size());
    for (const Rule& rule : grammar.rules) add_rule(nonterminals.at(rule.head), mapped(rule.body, number));
}

Grammar IndexedGrammar::named() const {
    const auto named_rule = [&](const Production& rule) { return Rule{names[rule.head], form(rule.body)}; };
    return make_grammar(names[start()], mapped(rules, named_rule), subrange(names, letters));
}

Form IndexedGrammar::form(const Symbols& symbols) const {
    return mapped(symbols, [&](int symbol) { return Symbol{names[symbol], is_terminal(symbol)}; });
}

Word IndexedGrammar::word(const Symbols& symbols) const {
    return mapped(symbols, [&](int symbol) { return names[symbol]; });
}

Symbols IndexedGrammar::letters_of(const Word& word) const {
    return mapped(word, [&](const std::string& name) {
        const auto at = std::find(names.begin(), names.begin() + letters, name) - names.begin();
        return at < letters ? static_cast<int>(at) : -1;
    });
}

Names joint_alphabet(const Grammar& first, const Grammar& second) {
    Names alphabet = terminals_of(first);
    for (const std::string& name : terminals_of(second)) add_once(alphabet, name);
    return sorted(alphabet);
}

// Knuth's generalisation of Dijkstra's algorithm: a rule is ready once all of its symbols are settled.
ShortestWords::ShortestWords(const IndexedGrammar& grammar)
    : length(grammar.size(), none), rule(grammar.size(), -1), parts_(grammar.size()) {
    Symbols stand_in(grammar.size());  // the end of the chain of single parts that begins at a symbol
    std::fill_n(length.begin(), grammar.letters, 1);
    using Candidate = std::pair<std::int64_t, int>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> ready;
    std::vector<std::vector<int>> waiting(grammar.size());
    std::vector<int> unsettled(grammar.rules.size());
    for (int r = 0; r < static_cast<int>(grammar.rules.size()); ++r) {
        for (const int symbol : grammar.rules[r].body) {
            if (grammar.is_terminal(symbol)) continue;
            waiting[symbol].push_back(r);
            ++unsettled[r];
        }
        if (unsettled[r] == 0) ready.emplace(length_of(grammar.rules[r].body), r);
    }
    while (!ready.empty()) {
        const auto [total, r] = ready.top();
        ready.pop();
        const int head = grammar.rules[r].head;
        if (length[head] != none) continue;
        length[head] = total;
        rule[head] = r;
        parts_[head] = filtered(grammar.rules[r].body, [&](int symbol) { return length[symbol] > 0; });
        if (parts_[head].size() == 1 && !grammar.is_terminal(parts_[head][0]))
            parts_[head] = {stand_in[parts_[head][0]]};
        stand_in[head] = parts_[head].size() == 1 ? parts_[head][0] : head;
        for (const int user : waiting[head]) {
            if (--unsettled[user] == 0) ready.emplace(length_of(grammar.rules[user].body), user);
        }
    }
}

std::int64_t ShortestWords::length_of(const Symbols& form) const {
    std::int64_t total = 0;
    for (const int symbol : form) {
        if (length[symbol] == none) return none;
        total = std::min(huge, total + length[symbol]);
    }
    return total;
}

Symbols ShortestWords::word_of(const IndexedGrammar& grammar, const Symbols& form) const {
    Symbols word, pending = reversed(form);
    while (!pending.empty()) {
        const int symbol = pending.back();
        pending.pop_back();
        if (grammar.is_terminal(symbol)) {
            word.push_back(symbol);
        } else {
            pending.insert(pending.end(), parts_[symbol].rbegin(), parts_[symbol].rend());
        }
    }
    return word;
}

}  // namespace cfgrade
