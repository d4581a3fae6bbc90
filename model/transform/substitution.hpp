#pragma once

#include "model/exercise.hpp"
#include "model/transform/rule_table.hpp"
#include "model/transform/transformation.hpp"

namespace cfgrade {

/// The substitution lemma: replaces `rule` by a rule for each right side of the nonterminal at `place` in its body.
Step substitute(RuleTable& table, const Rule& rule, std::size_t place);

struct Substituted {
    Step step;
    Grammar grammar;
};
/// One use of the lemma. Throws TooLarge.
Substituted substituted(const Grammar& grammar, SubstitutionPlace place);

/// Applies the lemma to every rule of `head` that begins with a nonterminal for which `is_wanted`, and logs it.
template <class Predicate>
void substitute_first(RuleTable& table, const std::string& head, Predicate is_wanted, std::vector<Step>& log) {
    for (const Rule& rule : table.rules(head)) {
        if (!rule.body.empty() && !rule.body[0].is_terminal && is_wanted(rule.body[0].name))
            log.push_back(substitute(table, rule, 0));
    }
}

/// Makes every rule begin with a terminal, from the last nonterminal of an ordering back to the first.
/// The grammar must be ε-free and not left-recursive. `preferred` settles what the rules leave open. Throws TooLarge.
Stage back_substitute(const Grammar& grammar, const Names& preferred, std::size_t most_rules);

/// Substitutes away each nonterminal with one rule, where the rules that use it stay within `longest_body`.
Grammar inline_single_rules(const Grammar& grammar, std::size_t longest_body);

}  // namespace cfgrade
