#include "checker/forms/structure.hpp"

#include "checker/forms/rule_shapes.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

Message why_useless(bool has_rules, bool is_generating, bool is_reachable) {
    if (!has_rules) return "useless-without-rule"_message;
    if (!is_generating) return "non-generating"_message;
    if (!is_reachable) return "unreachable"_message;
    return "late-unreachable"_message;
}

/// One derivation for each group is shown, but every member counts.
Evidence check_recursion(const Grammar& grammar, Recursion kind, const Message& verdict) {
    Evidence evidence;
    for (const Names& group : recursive_groups(grammar, kind)) {
        evidence.count += group.size();
        if (evidence.violations.size() >= Evidence::most_kept) continue;
        const RecursiveDerivation derivation = recursive_derivation(grammar, group[0], kind);
        evidence.violations.push_back({verdict.with("name", group[0]).with("derivation", derivation.forms),
                                       derivation.rules[0].at, derivation.rules});
    }
    return evidence;
}

}  // namespace

Evidence check_reduced(const Grammar& grammar, const Conventions& /*conventions*/) {
    Evidence evidence;
    const Names names = useless(grammar);
    if (names.empty()) return evidence;
    const NameSet productive = generating(grammar), reached = reachable(grammar);
    for (const std::string& name : names) {
        evidence.add([&] {
            const std::vector<Rule> own = rules_of(grammar, name);
            const Rule* place =
                own.empty() ? first_where(grammar.rules,
                                          [&](const Rule& rule) { return contains(rule.body, nonterminal(name)); })
                            : own.data();
            const Message reason = why_useless(!own.empty(), productive.contains(name), reached.contains(name))
                                       .with("name", name)
                                       .with("start", grammar.start);
            return place != nullptr ? Violation{reason, place->at, {*place}} : Violation{reason};
        });
    }
    return evidence;
}

Evidence check_no_cycles(const Grammar& grammar, const Conventions& /*conventions*/) {
    return check_recursion(grammar, Recursion::cycle, "cycle"_message);
}

Evidence check_no_left_recursion(const Grammar& grammar, const Conventions& /*conventions*/) {
    return check_recursion(grammar, Recursion::left, "left-recursion"_message);
}

Evidence check_proper(const Grammar& grammar, const Conventions& conventions) {
    Evidence evidence = check_reduced(grammar, conventions);
    evidence.add_all(check_no_epsilon(grammar, conventions));
    evidence.add_all(check_no_cycles(grammar, conventions));
    return evidence;
}

Evidence check_no_direct_left_recursion(const Grammar& grammar, const Conventions& /*conventions*/) {
    Evidence evidence;
    for (const Rule& rule : grammar.rules) {
        if (rule.body.empty() || rule.body[0] != nonterminal(rule.head)) continue;
        evidence.add([&] { return Violation{"direct-left-recursion"_message.with("rule", rule), rule.at, {rule}}; });
    }
    return evidence;
}

}  // namespace cfgrade
