#include "checker/traces/derivations.hpp"

#include <array>

#include "checker/language/parser.hpp"
#include "checker/traces/derivation_credit.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::optional<int> rule_between(const Grammar& grammar, const Form& from, const Form& to, std::size_t place) {
    if (to.size() + 1 < from.size() || from[place].is_terminal) return std::nullopt;
    const Rule wanted{from[place].name, subrange(to, place, place + to.size() + 1 - from.size())};
    if (spliced(from, place, 1, wanted.body) != to) return std::nullopt;
    const auto found = std::find(grammar.rules.begin(), grammar.rules.end(), wanted);
    return found == grammar.rules.end() ? std::nullopt : std::optional(static_cast<int>(found - grammar.rules.begin()));
}

struct Rewriting {
    int rule;  ///< from 0
    std::size_t place;
};

/// In any order, a rule's number is for the first nonterminal that it fits.
std::optional<Rewriting> rewriting_of(const TypedStep& step, const Form& form, const Grammar& grammar, Order order) {
    for (const std::size_t place : places_to_rewrite(form, order)) {
        WorkMeter::count(40 * form.size() + 4 * grammar.rules.size());
        if (step.form) {
            if (const std::optional<int> rule = rule_between(grammar, form, *step.form, place)) return {{*rule, place}};
            // Any later place would leave this symbol as it is.
            if (place >= step.form->size() || (*step.form)[place] != form[place]) break;
        } else if (step.number - 1 < grammar.rules.size() && grammar.rules[step.number - 1].head == form[place].name) {
            return {{static_cast<int>(step.number) - 1, place}};
        }
    }
    return std::nullopt;
}

Message why_no_step(const TypedStep& step, const Form& form, const Grammar& grammar, Order order) {
    const auto by_order = [&](const Message& leftmost, const Message& rightmost, const Message& any) {
        return std::array{leftmost, rightmost, any}[static_cast<std::size_t>(order)];
    };
    const std::size_t place = outermost_nonterminal(form, order != Order::rightmost);
    if (place == form.size()) return step.form ? "step-after-the-end"_message : "rule-after-the-end"_message;
    const std::string& name = form[place].name;
    if (step.form)
        return by_order("step-not-leftmost"_message, "step-not-rightmost"_message, "step-by-no-rule"_message)
            .with("name", name);
    if (step.number - 1 >= grammar.rules.size()) return "no-such-rule"_message.with("count", grammar.rules.size());
    return by_order("rule-not-leftmost"_message, "rule-not-rightmost"_message, "rule-fits-nowhere"_message)
        .with("head", grammar.rules[step.number - 1].head)
        .with("form", form)
        .with("name", name);
}

TraceCheck check_one(const TraceTask& task, const TypedDerivation& typed, Order order) {
    TraceCheck check;
    const Derivation derivation = follow_derivation(task.grammar(), typed, order, check);
    for (std::size_t i = 1; i < derivation.forms.size(); ++i) {
        if (distance_from_course(derivation.forms[i], task.word(), order) == 0) continue;
        check.fault = {typed.steps[i - 1].at, "derivation-goes-astray"_message.with("step", i)
                                                  .with("form", derivation.forms[i])
                                                  .with("word", slot::Word{task.word()})};
        break;
    }
    return check;
}

}  // namespace

void add_to_reading(const Grammar& grammar, const TypedDerivation& typed, Reading& reading) {
    std::string text = grammar.start;
    for (const TypedStep& step : typed.steps)
        text += " ⇒ " + (step.form ? form_text(*step.form) : "[" + std::to_string(step.number) + "]");
    reading.echo.push_back("echo"_message.with("text", text));
    reading.lines.taken.insert(typed.lines.begin(), typed.lines.end());
}

Derivation follow_derivation(const Grammar& grammar, const TypedDerivation& typed, Order order, TraceCheck& check) {
    Derivation derivation{{{nonterminal(grammar.start)}}, {}};
    for (const TypedStep& step : typed.steps) {
        const Form form = derivation.forms.back();
        const std::optional<Rewriting> rewriting = rewriting_of(step, form, grammar, order);
        // A form that is written out has been held to this limit by the reader.
        if (!rewriting || form.size() > limits::rule_length) {
            const Message fault = rewriting ? "rule-form-too-long"_message : why_no_step(step, form, grammar, order);
            const Message numbered = fault.with("step", derivation.forms.size());
            check.add({step.at, step.form ? numbered.with("derivation", slot::Derivation{form, *step.form})
                                          : numbered.with("number", step.number)});
            break;
        }
        derivation.forms.push_back(spliced(form, rewriting->place, 1, grammar.rules[rewriting->rule].body));
        derivation.rules.push_back(rewriting->rule);
    }
    check.as_read.push_back("derivation"_message.with("derivation", derivation.forms));
    const Form& last = derivation.forms.back();
    if (derivation.rules.size() == typed.steps.size() && outermost_nonterminal(last, true) < last.size()) {
        check.add({typed.steps.empty() ? Position{} : typed.steps.back().at,
                   "derivation-unfinished"_message.with("form", last)});
    }
    return derivation;
}

TraceCheck check_derivation(const TraceTask& task, const TypedDerivation& typed, Order order) {
    TraceCheck check = check_one(task, typed, order);
    if (!check.fault) return check;
    // Rule numbers do not say where they apply.
    if (order == Order::any && !typed.steps.empty() && !typed.steps[0].form) {
        if (TraceCheck from_the_right = check_one(task, typed, Order::rightmost); !from_the_right.fault)
            return from_the_right;
    }
    Budget budget(budgets::one_word);
    const std::optional<ParseTree> model = Parser(Language{task.grammar()}).tree(task.word(), budget);
    if (!model) return check;
    check.credit = derivation_credit(task.grammar(), typed, task.word(), *model, order);
    // The order is what the task is about, and the other one has many steps in common with it.
    constexpr double most_in_the_other_order = 0.2;
    if (order == Order::any || check.credit.share <= most_in_the_other_order) return check;
    const Order other = order == Order::leftmost ? Order::rightmost : Order::leftmost;
    if (!check_one(task, typed, other).fault ||
        derivation_credit(task.grammar(), typed, task.word(), *model, other).share > check.credit.share)
        check.credit = {most_in_the_other_order, "share-in-other-order"_message};
    return check;
}

}  // namespace cfgrade
