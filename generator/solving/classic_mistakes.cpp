#include "generator/solving/classic_mistakes.hpp"

#include "checker/language/compare.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

using Rules = std::vector<Rule>;

/// Whether `shorter` is `body` without some of the nonterminals in `optional`.
bool is_a_version(const Form& shorter, const Form& body, const NameSet& optional) {
    if (body.empty()) return shorter.empty();
    const Form rest = subrange(body, 1);
    return (!shorter.empty() && shorter[0] == body[0] && is_a_version(subrange(shorter, 1), rest, optional)) ||
           (!body[0].is_terminal && optional.contains(body[0].name) && is_a_version(shorter, rest, optional));
}

/// Overlooking the nullable symbols that have no ε-rule, and leaving out only all nullable symbols of a rule at once.
std::vector<Rules> lost_with_epsilon_rules(const Grammar& input, const Stage& stage) {
    const Rounds& rounds = stage.steps.at(0).sets;
    const NameSet all = members(rounds), direct = members(subrange(rounds, 0, 1));
    const auto lost_unless = [&](auto gives) {
        return filtered(stage.result.rules, [&](const Rule& rule) {
            return contains(input.nonterminals, rule.head) &&
                   !any_of(rules_of(input, rule.head), [&](const Rule& old) { return gives(old.body, rule.body); });
        });
    };
    const auto is_solid = [&](const Symbol& symbol) { return symbol.is_terminal || !all.contains(symbol.name); };
    return {
        lost_unless([&](const Form& old, const Form& body) { return is_a_version(body, old, direct); }),
        lost_unless([&](const Form& old, const Form& body) { return body == old || body == filtered(old, is_solid); })};
}

/// Following only the first rule of a chain.
Rules lost_with_unit_rules(const Grammar& input, const Stage& stage) {
    return filtered(without(stage.result.rules, input.rules), [&](const Rule& rule) {
        return !any_of(rules_of(input, rule.head), [&](const Rule& unit) {
            return unit.is_unit() && contains(input.rules, Rule{unit.body[0].name, rule.body});
        });
    });
}

/// Forgetting A → β, A → βA', A' → α or A' → αA'.
std::vector<Rules> lost_with_left_recursion(const Stage& stage) {
    std::vector<Rules> lost(4);
    for (const Step& step : stage.steps) {
        if (step.kind != Step::Kind::direct_recursion && step.kind != Step::Kind::direct_recursion_with_epsilon)
            continue;
        const std::string& tail = step.sets[0][0];
        for (const Rule& rule : step.after) {
            const bool has_the_tail = !rule.body.empty() && rule.body.back() == nonterminal(tail);
            lost[(rule.head == tail ? 2 : 0) + (has_the_tail ? 1 : 0)].push_back(rule);
        }
    }
    return lost;
}

}  // namespace

std::vector<Rules> rules_lost_by_mistakes(const Grammar& input, const Stage& stage) {
    if (stage.algorithm == Algorithm::epsilon_rules) return lost_with_epsilon_rules(input, stage);
    if (stage.algorithm == Algorithm::unit_rules) return {lost_with_unit_rules(input, stage)};
    return stage.algorithm == Algorithm::left_recursion ? lost_with_left_recursion(stage) : std::vector<Rules>{};
}

bool every_mistake_loses_a_word(const Transformation& work) {
    constexpr int longest_word = 12;
    const Grammar* input = &work.input;
    for (const Stage& stage : work.stages) {
        for (const Rules& lost : rules_lost_by_mistakes(*input, stage)) {
            if (lost.empty()) continue;
            Grammar mistaken = stage.result;
            mistaken.rules = without(mistaken.rules, lost);
            if (compare_up_to({stage.result}, {mistaken}, longest_word).kind != Verdict::Kind::different) return false;
        }
        input = &stage.result;
    }
    return true;
}

}  // namespace cfgrade
