#include "checker/forms/structure.hpp"

#include "checker/forms/rule_shapes.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// One derivation for each group is shown, but every member counts.
Evidence check_recursion(const Grammar& grammar, Recursion kind, const char* verdict) {
    Evidence evidence;
    for (const Names& group : recursive_groups(grammar, kind)) {
        evidence.count += group.size();
        if (evidence.violations.size() >= Evidence::most_kept) continue;
        const RecursiveDerivation derivation = recursive_derivation(grammar, group[0], kind);
        evidence.violations.push_back(
            {group[0] + verdict + shown(derivation.forms) + ".", derivation.rules[0].at, derivation.rules});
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
            const std::string reason = own.empty()                  ? " has no rule."
                                       : !productive.contains(name) ? " derives no word of terminals."
                                       : !reached.contains(name)
                                           ? " cannot be reached from " + grammar.start + "."
                                           : " can be reached only through rules that derive no word.";
            return place != nullptr ? Violation{name + reason, place->at, {*place}} : Violation{name + reason};
        });
    }
    return evidence;
}

Evidence check_no_cycles(const Grammar& grammar, const Conventions& /*conventions*/) {
    return check_recursion(grammar, Recursion::cycle, " derives itself: ");
}

Evidence check_no_left_recursion(const Grammar& grammar, const Conventions& /*conventions*/) {
    return check_recursion(grammar, Recursion::left, " is left-recursive: ");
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
        evidence.add([&] {
            return Violation{"The rule " + shown(rule) + " begins with its own left side.", rule.at, {rule}};
        });
    }
    return evidence;
}

}  // namespace cfgrade
