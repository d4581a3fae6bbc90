#include "checker/predictive/thoughtless.hpp"

namespace cfgrade {

ThoughtlessSets thoughtless_sets(const Grammar& grammar) {
    LookaheadSets plain;
    for (const std::string& name : grammar.nonterminals) {
        plain[{false, name}] = {};
        plain[{true, name}] = {Lookahead::end()};
    }
    for (const auto& [head, body, at] : grammar.rules) {
        if (body.empty()) plain[{false, head}].insert(Lookahead::epsilon());
        if (!body.empty() && body[0].is_terminal) plain[{false, head}].insert(Lookahead::of(body[0].name));
    }
    ThoughtlessSets sets{plain, plain, plain};
    for (const auto& [head, body, at] : grammar.rules) {
        for (std::size_t i = 1; i < body.size(); ++i) {
            if (!body[i - 1].is_terminal && body[i].is_terminal)
                sets.with_neighbours[{true, body[i - 1].name}].insert(Lookahead::of(body[i].name));
        }
    }
    for (const std::string& letter : terminals_of(grammar)) {
        for (const std::string& name : grammar.nonterminals)
            sets.with_everything[{true, name}].insert(Lookahead::of(letter));
    }
    return sets;
}

ThoughtlessTables thoughtless_tables(const Grammar& grammar, const Names& terminals) {
    PredictiveTable evident;
    std::map<std::string, std::vector<Rule>> others;
    for (const Rule& rule : grammar.rules) {
        const bool is_evident = !rule.body.empty() && rule.body[0].is_terminal;
        (is_evident ? evident[{rule.head, Lookahead::of(rule.body[0].name)}] : others[rule.head]).push_back(rule);
    }
    ThoughtlessTables tables{evident, evident, evident};
    for (const TableCell& cell : all_cells(grammar, terminals)) {
        const auto row = others.find(cell.first);
        if (row == others.end()) continue;
        tables.with_the_first.try_emplace(cell, 1, row->second.front());
        tables.with_the_last.try_emplace(cell, 1, row->second.back());
    }
    return tables;
}

}  // namespace cfgrade
