// A classic mistake is recognised by the rule that it leaves out. The repair, or else the missing word's tree, names a
// rule that the answer lacks; each recogniser asks whether its algorithm would have made that rule from the source.
#include "checker/feedback/mistakes.hpp"

#include "checker/forms/evidence.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// The source's rules in the answer's names, and a rule that the answer should have had.
struct Clue {
    Grammar source;
    const Grammar& answer;
    Rule lacking;
};

bool is_shortening(const Form& full, const Form& shorter, const NameSet& vanishing) {
    // fits[j]: the symbols so far can become the first j of `shorter`.
    std::vector<bool> fits(shorter.size() + 1);
    fits[0] = true;
    for (const Symbol& symbol : full) {
        for (std::size_t j = fits.size(); j-- > 0;) {
            fits[j] = (fits[j] && !symbol.is_terminal && vanishing.contains(symbol.name)) ||
                      (j > 0 && fits[j - 1] && shorter[j - 1] == symbol);
        }
    }
    return full.size() > shorter.size() && fits.back();
}

std::optional<Mistake> forgotten_combination(const Clue& clue) {
    const NameSet vanishing = nullable(clue.source);
    for (const Rule& rule : rules_of(clue.source, clue.lacking.head)) {
        if (clue.lacking.body.empty() || !is_shortening(rule.body, clue.lacking.body, vanishing)) continue;
        return Mistake{"nullable-combination", "mistake-nullable-combination"_message.with("rule", rule)};
    }
    return std::nullopt;
}

std::optional<Mistake> unfinished_unit_chain(const Clue& clue) {
    const IndexedGrammar indexed(clue.source);
    const auto head = std::find(indexed.names.begin() + indexed.letters, indexed.names.end(), clue.lacking.head) -
                      indexed.names.begin();
    if (head == indexed.size()) return std::nullopt;
    for (const int reached :
         subrange(reached_from(recursion_graph(indexed, Recursion::unit), static_cast<int>(head)), 1)) {
        if (!contains(clue.source.rules, Rule{indexed.names[reached], clue.lacking.body})) continue;
        return Mistake{"unit-chain",
                       "mistake-unit-chain"_message.with("from", clue.lacking.head).with("to", indexed.names[reached])};
    }
    return std::nullopt;
}

/// Whether `name` looks like the A' of a removed left recursion: new, and ending rules of its own.
bool is_recursion_helper(const Clue& clue, const Symbol& symbol) {
    return !symbol.is_terminal && !contains(clue.source.nonterminals, symbol.name) &&
           any_of(concatenated(rules_of(clue.answer, symbol.name), {clue.lacking}), [&](const Rule& rule) {
               return rule.head == symbol.name && rule.body.size() > 1 && rule.body.back() == symbol;
           });
}

std::optional<Mistake> forgotten_half(const Clue& clue) {
    const std::string& head = clue.lacking.head;
    if (recursive_groups(clue.source, Recursion::left).empty()) return std::nullopt;
    for (const Rule& rule : rules_of(clue.answer, head)) {
        const Form& body = rule.body;
        if (!body.empty() && is_recursion_helper(clue, body.back()) &&
            (subrange(body, 0, body.size() - 1) == clue.lacking.body ||
             (clue.lacking.body.empty() && body.back().name == head))) {
            if (body.back().name == head)
                return Mistake{"recursion-alpha", "mistake-recursion-alpha"_message.with("name", head)};
            return Mistake{"recursion-beta",
                           "mistake-recursion-beta"_message.with("name", head).with("helper", body.back().name)};
        }
        if (!clue.lacking.body.empty() && is_recursion_helper(clue, clue.lacking.body.back()) &&
            subrange(clue.lacking.body, 0, clue.lacking.body.size() - 1) == body) {
            return Mistake{
                "recursion-tail",
                "mistake-recursion-tail"_message.with("name", head).with("helper", clue.lacking.body.back().name)};
        }
    }
    return std::nullopt;
}

/// The lacking rule is δα, and the answer has δ'α, where δ and δ' are alternatives of one nonterminal.
std::optional<Mistake> skipped_alternative(const Clue& clue) {
    const Form& body = clue.lacking.body;
    for (const Grammar* grammar : {&clue.answer, &clue.source}) {
        for (const Rule& used : grammar->rules) {
            if (used.head == clue.lacking.head || used.body.empty() || subrange(body, 0, used.body.size()) != used.body)
                continue;
            const Form rest = subrange(body, used.body.size());
            const bool was_there =
                contains(clue.source.rules, Rule{clue.lacking.head, concatenated({nonterminal(used.head)}, rest)});
            const bool has_sibling = !rest.empty() && any_of(rules_of(*grammar, used.head), [&](const Rule& other) {
                return contains(clue.answer.rules, Rule{clue.lacking.head, concatenated(other.body, rest)});
            });
            if (!was_there && !has_sibling) continue;
            return Mistake{"substitution",
                           "mistake-substitution"_message.with("replaced", used.head).with("name", clue.lacking.head)};
        }
    }
    return std::nullopt;
}

Grammar renamed(Grammar grammar, const Counterparts& counterparts) {
    const auto rename = [&](std::string& name) { name = counterparts.contains(name) ? counterparts.at(name) : name; };
    rename(grammar.start);
    for (Rule& rule : grammar.rules) {
        rename(rule.head);
        for (Symbol& symbol : rule.body) {
            if (!symbol.is_terminal) rename(symbol.name);
        }
    }
    return make_grammar(grammar.start, grammar.rules);
}

/// Without a repair: the rules of the missing word's tree, less what vanishes in it, that the answer lacks.
std::vector<Rule> lacking_in_tree(const Grammar& source, const Grammar& answer, const Word& missing) {
    Budget budget(budgets::mistake_tree);
    const ParseTree tree = Parser(IndexedGrammar(source)).tree(missing, budget).value_or(ParseTree{});
    std::vector<Rule> rules;
    for (const ParseTree::Node& node : subrange(tree.nodes, 0, 200)) {
        Rule rule{node.symbol.name, {}};
        for (const int child : node.children) {
            if (tree.nodes[child].from < tree.nodes[child].to) rule.body.push_back(tree.nodes[child].symbol);
        }
        if (rule.body.size() < node.children.size() && !rule.is_unit() && !contains(answer.rules, rule))
            rules.push_back(rule);
    }
    return rules;
}

}  // namespace

std::optional<Mistake> diagnose(const WrongAnswer& wrong) {
    if (wrong.witness.in == Side::second) return std::nullopt;
    if (wrong.witness.word.empty()) return Mistake{"lost-epsilon", "mistake-lost-epsilon"_message};
    if (wrong.source.rules.size() + wrong.answer.rules.size() > 500 || (wrong.repair && !wrong.repair->remove.empty()))
        return std::nullopt;
    // Most students keep the names, and then two nonterminals with one language must not be confused.
    for (const bool by_language : {false, true}) {
        const Grammar source =
            by_language ? renamed(wrong.source, match_nonterminals(wrong.source, wrong.answer)) : wrong.source;
        if (!wrong.repair) {
            const auto is_kept = [&](const Rule& rule) { return contains(wrong.answer.rules, rule); };
            if (2 * filtered(source.rules, is_kept).size() <= source.rules.size()) continue;
            for (const Rule& rule : lacking_in_tree(source, wrong.answer, wrong.witness.word)) {
                if (auto mistake = forgotten_combination({source, wrong.answer, rule})) return mistake;
            }
            continue;
        }
        for (const auto recognise :
             {forgotten_combination, unfinished_unit_chain, forgotten_half, skipped_alternative}) {
            for (const Rule& rule : wrong.repair->add) {
                if (auto mistake = recognise({source, wrong.answer, rule})) return mistake;
            }
        }
    }
    return std::nullopt;
}

std::optional<Mistake> diagnose_useless_order(const Grammar& source, const Grammar& answer) {
    const NameSet productive = generating(source), reached = reachable(source), still_reached = reachable(answer);
    const NameSet needed = reachable(restricted_to(source, productive));
    for (const std::string& name : answer.nonterminals) {
        if (!productive.contains(name) || !reached.contains(name) || needed.contains(name) ||
            still_reached.contains(name))
            continue;
        return Mistake{"useless-order", "mistake-useless-order"_message.with("name", name)};
    }
    return std::nullopt;
}

}  // namespace cfgrade
