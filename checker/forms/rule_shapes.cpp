#include "checker/forms/rule_shapes.hpp"

#include "model/containers.hpp"
#include "model/transform/epsilon_rules.hpp"

namespace cfgrade {
namespace {

bool is_terminal(const Symbol& symbol) { return symbol.is_terminal; }

Evidence check_each_rule(const Grammar& grammar, const char* (*fault)(const Form&)) {
    Evidence evidence;
    for (const Rule& rule : grammar.rules) {
        if (const char* reason = rule.body.empty() ? nullptr : fault(rule.body)) {
            evidence.add([&] { return Violation{"The rule " + shown(rule) + " " + reason + ".", rule.at, {rule}}; });
        }
    }
    return evidence;
}

Evidence check_normal_form(const Grammar& grammar, const Conventions& conventions, const char* (*fault)(const Form&)) {
    Evidence evidence = check_no_epsilon(grammar, conventions);
    evidence.add_all(check_each_rule(grammar, fault));
    for (const Rule& rule : grammar.rules) {
        if (conventions.start_on_right != Conventions::StartOnRight::never ||
            !contains(rule.body, nonterminal(grammar.start)))
            continue;
        evidence.add([&] {
            return Violation{"The rule " + shown(rule) + " has the start symbol on its right side.", rule.at, {rule}};
        });
    }
    return evidence;
}

}  // namespace

const char* unit_fault(const Form& body) {
    return body.size() == 1 && !body[0].is_terminal ? "is a unit rule" : nullptr;
}

const char* cnf_fault(const Form& body) {
    if (body.size() > 2) return "has more than two symbols";
    return body.size() == 2 && any_of(body, is_terminal) ? "has a terminal that does not stand alone"
                                                         : unit_fault(body);
}

const char* weak_gnf_fault(const Form& body) {
    return body[0].is_terminal ? nullptr : "does not begin with a terminal";
}

const char* gnf_fault(const Form& body) {
    return body[0].is_terminal && std::any_of(body.begin() + 1, body.end(), is_terminal)
               ? "has a terminal after its first symbol"
               : weak_gnf_fault(body);
}

const char* right_linear_fault(const Form& body) {
    return std::all_of(body.begin(), body.end() - 1, is_terminal) ? nullptr : "has a nonterminal before its end";
}

Evidence check_no_epsilon(const Grammar& grammar, const Conventions& conventions) {
    Evidence evidence;
    for (const Rule& rule : forbidden_epsilon_rules(grammar, conventions)) {
        const char* reason = !conventions.keep_epsilon ? " is an ε-rule, and this exercise allows none."
                             : rule.head == grammar.start
                                 ? " is allowed only if the start symbol is on no right side. Add a new start symbol."
                                 : " is an ε-rule, which only the start symbol may have.";
        evidence.add([&] { return Violation{"The rule " + shown(rule) + reason, rule.at, {rule}}; });
    }
    return evidence;
}

Evidence check_no_unit(const Grammar& grammar, const Conventions& /*conventions*/) {
    return check_each_rule(grammar, unit_fault);
}
Evidence check_right_linear(const Grammar& grammar, const Conventions& /*conventions*/) {
    return check_each_rule(grammar, right_linear_fault);
}
Evidence check_cnf(const Grammar& grammar, const Conventions& conventions) {
    return check_normal_form(grammar, conventions, cnf_fault);
}
Evidence check_gnf(const Grammar& grammar, const Conventions& conventions) {
    return check_normal_form(grammar, conventions, gnf_fault);
}
Evidence check_weak_gnf(const Grammar& grammar, const Conventions& conventions) {
    return check_normal_form(grammar, conventions, weak_gnf_fault);
}

}  // namespace cfgrade
