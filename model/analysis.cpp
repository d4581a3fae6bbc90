#include "model/analysis.hpp"

#include <map>

#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// The least set that holds a rule's head once it holds the rule's nonterminals. Linear in the grammar's size.
Rounds bottom_up_rounds(const IndexedGrammar& grammar, bool terminals_qualify) {
    std::vector<std::vector<int>> waiting(grammar.size());
    std::vector<int> missing(grammar.rules.size()), round;
    std::vector<bool> found(grammar.size());
    const auto offer = [&](int rule, std::vector<int>& into) {
        const int head = grammar.rules[rule].head;
        if (missing[rule] > 0 || found[head]) return;
        found[head] = true;
        into.push_back(head);
    };
    for (int rule = 0; rule < static_cast<int>(grammar.rules.size()); ++rule) {
        for (const int symbol : grammar.rules[rule].body) {
            if (terminals_qualify && grammar.is_terminal(symbol)) continue;
            waiting[symbol].push_back(rule);
            ++missing[rule];
        }
        offer(rule, round);
    }
    Rounds rounds;
    while (!round.empty()) {
        rounds.push_back(grammar.word(sorted(round)));
        std::vector<int> next;
        for (const int symbol : round) {
            for (const int rule : waiting[symbol]) {
                --missing[rule];
                offer(rule, next);
            }
        }
        round = std::move(next);
    }
    return rounds;
}

/// The places in `body` that give an edge of the recursion graph.
std::vector<std::size_t> corners(const Symbols& body, const ShortestWords& shortest, Recursion kind) {
    if (body.empty() || (kind == Recursion::unit && body.size() > 1)) return {};
    if (kind == Recursion::first || kind == Recursion::unit) return {0};
    const auto solid = std::count_if(body.begin(), body.end(), [&](int symbol) { return shortest.length[symbol] > 0; });
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < body.size(); ++i) {
        const bool vanishes = shortest.length[body[i]] == 0;
        if (kind == Recursion::left || solid == (vanishes ? 0 : 1)) places.push_back(i);
        if (!vanishes) break;
    }
    return places;
}

}  // namespace

NameSet members(const Rounds& rounds) {
    NameSet all;
    for (const Names& round : rounds) all.insert(round.begin(), round.end());
    return all;
}

Rounds nullable_rounds(const Grammar& grammar) {
    if (all_of(grammar.rules, [](const Rule& rule) { return !rule.body.empty(); })) return {};
    return bottom_up_rounds(IndexedGrammar(grammar), false);
}

Rounds generating_rounds(const Grammar& grammar) { return bottom_up_rounds(IndexedGrammar(grammar), true); }

Rounds reachable_rounds(const Grammar& grammar) {
    const IndexedGrammar indexed(grammar);
    std::vector<bool> found(indexed.size());
    found[indexed.start()] = true;
    Rounds rounds;
    for (Symbols round{indexed.start()}; !round.empty();) {
        rounds.push_back(indexed.word(sorted(round)));
        Symbols next;
        for (const int head : round) {
            for (const int rule : indexed.rules_for[head]) {
                for (const int symbol : indexed.rules[rule].body) {
                    if (!indexed.is_terminal(symbol) && !found[symbol]) next.push_back(symbol);
                    found[symbol] = true;
                }
            }
        }
        round = std::move(next);
    }
    return rounds;
}

Grammar restricted_to(const Grammar& grammar, const NameSet& kept) {
    if (kept.size() == grammar.nonterminals.size()) return grammar;
    const auto stays = [&](const Symbol& symbol) { return symbol.is_terminal || kept.contains(symbol.name); };
    return {grammar.start,
            filtered(grammar.nonterminals,
                     [&](const std::string& name) { return name == grammar.start || kept.contains(name); }),
            filtered(grammar.rules,
                     [&](const Rule& rule) { return kept.contains(rule.head) && all_of(rule.body, stays); })};
}

Grammar without_useless(const Grammar& grammar) {
    const Grammar productive = restricted_to(grammar, generating(grammar));
    return restricted_to(productive, reachable(productive));
}

Names useless(const Grammar& grammar) {
    const Grammar reduced = without_useless(grammar);
    if (reduced.rules.empty()) return grammar.nonterminals;
    const NameSet useful(reduced.nonterminals.begin(), reduced.nonterminals.end());
    return filtered(grammar.nonterminals, [&](const std::string& name) { return !useful.contains(name); });
}

bool generates_epsilon(const Grammar& grammar) { return nullable(grammar).contains(grammar.start); }

// Infinite exactly when some useful A derives αAβ where αβ can produce a terminal.
bool has_finite_language(const Grammar& grammar) {
    const IndexedGrammar reduced(without_useless(grammar));
    Graph uses(reduced.size()), used_by(reduced.size() + 1);
    for (const auto& rule : reduced.rules) {
        append(uses[rule.head], rule.body);
        for (const int symbol : rule.body) used_by[symbol].push_back(rule.head);
    }
    for (int letter = 0; letter < reduced.letters; ++letter) used_by.back().push_back(letter);
    std::vector<bool> produces(used_by.size());
    for (const int symbol : reached_from(used_by, reduced.size())) produces[symbol] = true;

    const std::vector<int> component = strong_components(uses);
    return all_of(reduced.rules, [&](const IndexedGrammar::Production& rule) {
        return !any_of(rule.body, [&](int symbol) { return component[symbol] == component[rule.head]; }) ||
               std::count_if(rule.body.begin(), rule.body.end(), [&](int symbol) { return produces[symbol]; }) < 2;
    });
}

Graph recursion_graph(const IndexedGrammar& grammar, Recursion kind) {
    const ShortestWords shortest(grammar);
    Graph graph(grammar.size());
    for (const auto& rule : grammar.rules) {
        for (const std::size_t place : corners(rule.body, shortest, kind)) {
            if (!grammar.is_terminal(rule.body[place])) graph[rule.head].push_back(rule.body[place]);
        }
    }
    return graph;
}

std::vector<Names> recursive_groups(const Grammar& grammar, Recursion kind) {
    const IndexedGrammar indexed(grammar);
    const Graph graph = recursion_graph(indexed, kind);
    const std::vector<int> component = strong_components(graph);
    const std::vector<bool> cyclic = on_cycle(graph);
    std::vector<Names> groups;
    std::map<int, std::size_t> group_of;
    for (int symbol = indexed.start(); symbol < indexed.size(); ++symbol) {
        if (!cyclic[symbol]) continue;
        const auto [entry, is_new] = group_of.try_emplace(component[symbol], groups.size());
        if (is_new) groups.emplace_back();
        groups[entry->second].push_back(indexed.names[symbol]);
    }
    return groups;
}

RecursiveDerivation recursive_derivation(const Grammar& grammar, const std::string& name, Recursion kind) {
    // Nobody reads a longer form, and a long cycle would otherwise cost its length squared.
    constexpr std::size_t longest_form = 40;
    const IndexedGrammar indexed(grammar);
    const ShortestWords shortest(indexed);
    const auto source = std::find(indexed.names.begin() + indexed.letters, indexed.names.end(), name);
    const std::vector<int> cycle =
        shortest_cycle(recursion_graph(indexed, kind), static_cast<int>(source - indexed.names.begin()));
    RecursiveDerivation derivation{{{nonterminal(name)}}, {}};
    const auto follow = [&](int from, int to) {
        for (const int number : indexed.rules_for[from]) {
            const Rule& rule = grammar.rules[number];
            for (const std::size_t place : corners(indexed.rules[number].body, shortest, kind)) {
                if (indexed.rules[number].body[place] != to) continue;
                const Form form = spliced(derivation.forms.back(), 0, 1, rule.body);
                derivation.rules.push_back(rule);
                derivation.forms.push_back(subrange(form, 0, longest_form));
                for (std::size_t i = 1; i <= place; ++i) {
                    if (i == place || i < 4) derivation.forms.push_back(subrange(form, i, i + longest_form));
                }
                return;
            }
        }
    };
    for (std::size_t i = 1; i < cycle.size(); ++i) follow(cycle[i - 1], cycle[i]);
    while (kind == Recursion::cycle && derivation.forms.back().size() > 1) {
        derivation.forms.push_back(subrange(derivation.forms.back(), 0, derivation.forms.back().size() - 1));
    }
    return derivation;
}

}  // namespace cfgrade
