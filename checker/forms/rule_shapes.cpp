#include "checker/forms/rule_shapes.hpp"

#include "model/containers.hpp"
#include "model/regular/linear_grammars.hpp"
#include "model/transform/epsilon_rules.hpp"

namespace cfgrade {
namespace {

bool is_terminal(const Symbol& symbol) { return symbol.is_terminal; }

Evidence check_each_rule(const Grammar& grammar, Message (*fault)(const Form&)) {
    Evidence evidence;
    for (const Rule& rule : grammar.rules) {
        if (rule.body.empty()) continue;
        if (const Message reason = fault(rule.body); !reason.empty())
            evidence.add([&] { return Violation{reason.with("rule", rule), rule.at, {rule}}; });
    }
    return evidence;
}

Evidence check_normal_form(const Grammar& grammar, const Conventions& conventions, Message (*fault)(const Form&)) {
    Evidence evidence = check_no_epsilon(grammar, conventions);
    evidence.add_all(check_each_rule(grammar, fault));
    for (const Rule& rule : grammar.rules) {
        if (conventions.start_on_right != Conventions::StartOnRight::never ||
            !contains(rule.body, nonterminal(grammar.start)))
            continue;
        evidence.add([&] { return Violation{"start-on-right-side"_message.with("rule", rule), rule.at, {rule}}; });
    }
    return evidence;
}

}  // namespace

Message unit_fault(const Form& body) {
    return body.size() == 1 && !body[0].is_terminal ? "unit-rule"_message : Message{};
}

Message cnf_fault(const Form& body) {
    if (body.size() > 2) return "too-long-for-cnf"_message;
    return body.size() == 2 && any_of(body, is_terminal) ? "terminal-not-alone"_message : unit_fault(body);
}

Message weak_gnf_fault(const Form& body) { return body[0].is_terminal ? Message{} : "no-leading-terminal"_message; }

Message gnf_fault(const Form& body) {
    return body[0].is_terminal && std::any_of(body.begin() + 1, body.end(), is_terminal) ? "inner-terminal"_message
                                                                                         : weak_gnf_fault(body);
}

Message right_linear_fault(const Form& body) { return is_right_linear(body) ? Message{} : "inner-nonterminal"_message; }

Message left_linear_fault(const Form& body) { return is_left_linear(body) ? Message{} : "later-nonterminal"_message; }

Message strictly_regular_fault(const Form& body) {
    const bool fits = body[0].is_terminal && (body.size() == 1 || (body.size() == 2 && !body[1].is_terminal));
    return fits ? Message{} : "not-strictly-regular"_message;
}

Evidence check_no_epsilon(const Grammar& grammar, const Conventions& conventions) {
    Evidence evidence;
    for (const Rule& rule : forbidden_epsilon_rules(grammar, conventions)) {
        Message reason = "epsilon-rule"_message;
        if (!conventions.keep_epsilon) {
            reason = "epsilon-rule-forbidden"_message;
        } else if (rule.head == grammar.start) {
            reason = "epsilon-rule-of-used-start"_message;
        }
        evidence.add([&] { return Violation{reason.with("rule", rule), rule.at, {rule}}; });
    }
    return evidence;
}

Evidence check_no_unit(const Grammar& grammar, const Conventions& /*conventions*/) {
    return check_each_rule(grammar, unit_fault);
}
Evidence check_right_linear(const Grammar& grammar, const Conventions& /*conventions*/) {
    return check_each_rule(grammar, right_linear_fault);
}
Evidence check_left_linear(const Grammar& grammar, const Conventions& /*conventions*/) {
    return check_each_rule(grammar, left_linear_fault);
}

Evidence check_strictly_regular(const Grammar& grammar, const Conventions& conventions) {
    Evidence evidence = check_no_epsilon(grammar, conventions);
    evidence.add_all(check_each_rule(grammar, strictly_regular_fault));
    return evidence;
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
