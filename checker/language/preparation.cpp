#include "checker/language/preparation.hpp"

#include <map>

#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/transform/chomsky.hpp"
#include "model/transform/epsilon_rules.hpp"
#include "model/transform/fresh_names.hpp"
#include "model/transform/substitution.hpp"
#include "model/transform/unit_rules.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t most_rules_in_a_proof = 3'000;

/// The one letter that all words of a prepared grammar begin with, and a grammar for what follows it.
std::optional<std::pair<std::string, Grammar>> behead(const Grammar& grammar) {
    const IndexedGrammar indexed(grammar);
    FreshNames fresh(grammar);
    std::map<int, std::string> rest_of;  // by the nonterminals that a sentential form can begin with
    NameSet letters;
    const auto rest = [&](int symbol) {
        if (!rest_of.contains(symbol)) rest_of.emplace(symbol, fresh.like(indexed.names[symbol]));
        return rest_of.at(symbol);
    };
    std::vector<Rule> rules = grammar.rules;
    for (const int head : reached_from(recursion_graph(indexed, Recursion::first), indexed.start())) {
        for (const int number : indexed.rules_for[head]) {
            const int first = indexed.rules[number].body[0];
            Form body = grammar.rules[number].body;
            if (indexed.is_terminal(first)) letters.insert(body[0].name);
            body = spliced(body, 0, 1, indexed.is_terminal(first) ? Form{} : Form{nonterminal(rest(first))});
            rules.push_back({rest(head), std::move(body)});
        }
    }
    if (letters.size() != 1) return std::nullopt;
    return std::pair{*letters.begin(), make_grammar(rest(indexed.start()), std::move(rules))};
}

/// Moves common first letters to `taken`, until they differ or a word is used up. Returns false in the latter case.
bool take_first_letters(Grammar& first, Grammar& second, Word& taken) {
    constexpr std::size_t longest_frame = 12, most_rules = 300;
    while (taken.size() < longest_frame && first.rules.size() + second.rules.size() <= most_rules) {
        auto one = behead(first), other = behead(second);
        if (!one || !other || one->first != other->first) break;
        taken.push_back(one->first);
        first = std::move(one->second);
        second = std::move(other->second);
        if (generates_epsilon(first) || generates_epsilon(second)) return false;
        first = prepared_for_proof(first, Inlining::long_rules);
        second = prepared_for_proof(second, Inlining::long_rules);
    }
    return true;
}

}  // namespace

Grammar prepared_for_proof(const Grammar& grammar, Inlining inlining) {
    constexpr std::size_t most_rules = most_rules_in_a_proof;
    const std::size_t longest_body = inlining == Inlining::long_rules ? 24 : 0;
    if (grammar.rules.size() > most_rules) throw TooLarge(untranslated("too many rules for a proof"));
    Grammar prepared = without_useless(grammar);
    if (any_of(prepared.rules, [](const Rule& rule) { return rule.body.empty(); })) {
        try {
            prepared = remove_epsilon_rules(prepared, false, most_rules).result;
        } catch (const TooLarge&) {
            prepared = remove_epsilon_rules(split_rules(prepared).result, false, most_rules).result;
        }
    }
    if (any_of(prepared.rules, [](const Rule& rule) { return rule.is_unit(); }))
        prepared = remove_unit_rules(prepared, most_rules).result;
    return inline_single_rules(without_useless(prepared), longest_body);
}

std::optional<Unframed> without_frame(const Grammar& first, const Grammar& second) {
    Unframed inner{{}, first, second};
    if (take_first_letters(inner.first, inner.second, inner.frame.before)) {
        Grammar one = mirrored(inner.first), other = mirrored(inner.second);
        take_first_letters(one, other, inner.frame.after);
        inner = {{inner.frame.before, reversed(inner.frame.after)}, mirrored(one), mirrored(other)};
    }
    if (inner.frame.before.empty() && inner.frame.after.empty()) return std::nullopt;
    return inner;
}

}  // namespace cfgrade
