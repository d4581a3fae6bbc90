#include "checker/forms/properties.hpp"

#include "checker/forms/determinism.hpp"
#include "checker/forms/finite_properties.hpp"
#include "checker/forms/known_marks.hpp"
#include "checker/forms/rule_shapes.hpp"
#include "checker/forms/structure.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/regular/linear_grammars.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/transform/normal_forms.hpp"
#include "model/transform/reversal_normal_form.hpp"

namespace cfgrade {
namespace {

Evidence check_ordinary(const Automaton& automaton) {
    Evidence evidence;
    if (!automaton.bottom) evidence.add([] { return Violation{"no-bottom-symbol"_message}; });
    for (const Move& move : automaton.moves) {
        if (is_ordinary(move)) continue;
        evidence.add([&] {
            return Violation{
                (move.pop.size() != 1 ? "pop-not-single"_message : "read-not-single"_message).with("move", move),
                move.at};
        });
    }
    return evidence;
}

/// `symbol_for` gives the stack symbol that a move sets against its terminal, or nothing if it does more. Each terminal
/// must have a symbol of its own.
template <class SymbolFor>
Evidence check_reading_moves(const Automaton& automaton, SymbolFor symbol_for, const Message& fault) {
    Evidence evidence;
    std::map<std::string, std::string> symbol_of, letter_of;
    for (const Move& move : automaton.moves) {
        if (move.read.empty()) continue;
        const std::optional<std::string> symbol = move.read.size() == 1 ? symbol_for(move) : std::nullopt;
        const bool is_its_own = symbol && symbol_of.try_emplace(move.read[0], *symbol).first->second == *symbol &&
                                letter_of.try_emplace(*symbol, move.read[0]).first->second == move.read[0];
        if (!is_its_own) evidence.add([&] { return Violation{fault.with("move", move), move.at}; });
    }
    return evidence;
}

Evidence check_top_down(const Automaton& automaton) {
    const auto matched = [](const Move& move) {
        return move.pop.size() == 1 && move.push.empty() ? std::optional(move.pop[0]) : std::nullopt;
    };
    return check_reading_moves(automaton, matched, "move-is-no-match"_message);
}

Evidence check_bottom_up(const Automaton& automaton) {
    const auto shifted = [](const Move& move) {
        return !move.push.empty() && subrange(move.push, 1) == move.pop ? std::optional(move.push[0]) : std::nullopt;
    };
    return check_reading_moves(automaton, shifted, "move-is-no-shift"_message);
}

template <Acceptance Wanted>
Evidence check_acceptance(const Automaton& automaton) {
    if (automaton.acceptance == Wanted) return {};
    return {1,
            {{"other-acceptance"_message.with("own", keyword(automaton.acceptance)).with("wanted", keyword(Wanted))}}};
}

template <class Property>
const Property& named(const std::vector<Property>& table, const std::string& name) {
    const Property* property = first_where(table, [&](const Property& row) { return row.name == name; });
    if (property == nullptr)
        throw InputError(with_a_guess("no-such-property"_message, name,
                                      mapped(table, [](const Property& row) { return row.name; })));
    return *property;
}

}  // namespace

const std::vector<GrammarProperty>& grammar_properties() {
    static const std::vector<GrammarProperty> table{
        {"reduced", check_reduced, make_reduced},
        {"no-epsilon", check_no_epsilon, make_epsilon_free},
        {"no-unit", check_no_unit, make_unit_free, unit_fault},
        {"no-cycles", check_no_cycles, make_cycle_free},
        {"proper", check_proper, make_proper},
        {"no-left-recursion", check_no_left_recursion, make_free_of_left_recursion},
        {"no-direct-left-recursion", check_no_direct_left_recursion, make_free_of_direct_left_recursion},
        {"cnf", check_cnf, make_cnf, cnf_fault},
        {"weak-gnf", check_weak_gnf, make_weak_gnf, weak_gnf_fault},
        {"gnf", check_gnf, make_gnf, gnf_fault},
        {"right-linear", check_right_linear, nullptr, right_linear_fault},
        {"left-linear", check_left_linear, nullptr, left_linear_fault},
        {"strictly-regular", check_strictly_regular, nullptr, strictly_regular_fault},
        {"left-factored", check_left_factored, make_left_factored},
        {.name = "reversal-normal-form",
         .check = check_reversal_normal_form,
         .establish = make_reversal_normal_form,
         .is_about_marks = true},
        {"ll1", check_ll1},
        {"unambiguous", check_unambiguous},
    };
    return table;
}

const std::vector<AutomatonProperty>& automaton_properties() {
    static const std::vector<AutomatonProperty> table{
        {"deterministic", check_deterministic},
        {"ordinary", check_ordinary},
        {"top-down", check_top_down},
        {"bottom-up", check_bottom_up},
        {"final-state", check_acceptance<Acceptance::final_state>},
        {"empty-stack", check_acceptance<Acceptance::empty_stack>},
        {"both", check_acceptance<Acceptance::both>},
    };
    return table;
}

const PropertyNames& property_names() {
    const auto name = [](const auto& row) { return row.name; };
    static const PropertyNames names{mapped(grammar_properties(), name), mapped(automaton_properties(), name),
                                     finite_property_names()};
    return names;
}

Names properties_of_interest(const Value& value) {
    if (value.is_regular()) return value.is_regex() ? Names{} : without(finite_property_names(), {"max-states"});
    if (!value.is_grammar()) return property_names().of_automata;
    return filtered(property_names().of_grammars, [&](const std::string& name) {
        if (name == "left-linear" || name == "strictly-regular")
            return finite_automaton_of(value.grammar()).has_value();
        return !grammar_property(name).is_about_marks || has_marks(value.grammar());
    });
}

const GrammarProperty& grammar_property(const std::string& name) { return named(grammar_properties(), name); }

Evidence check_property(const std::string& name, const Automaton& automaton) {
    return named(automaton_properties(), name).check(automaton);
}

Evidence check_property(const std::string& name, const Grammar& grammar, const Conventions& conventions) {
    return grammar.rules.empty() ? Evidence{} : grammar_property(name).check(grammar, conventions);
}

std::optional<Acceptance> required_acceptance(const Names& required) {
    for (const std::string& name : required) {
        if (const std::optional<Acceptance> acceptance = from_keyword<Acceptance>(name)) return acceptance;
    }
    return std::nullopt;
}

Evidence check_property_of(const std::string& name, const Value& value, const Conventions& conventions) {
    if (value.is_finite_automaton()) return check_finite_property(name, value.finite_automaton());
    return value.is_grammar() ? grammar_property(name).check(value.grammar(), conventions)
                              : check_property(name, value.automaton());
}

}  // namespace cfgrade
