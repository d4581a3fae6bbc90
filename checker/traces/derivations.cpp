#include "checker/traces/derivations.hpp"

#include "checker/language/parser.hpp"
#include "checker/traces/attempts.hpp"
#include "checker/traces/derivation_credit.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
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

/// The number of the rule that a step applies, from 0, or what is wrong with the step.
std::variant<int, Message> rule_of(const TypedStep& step, const Form& form, const Grammar& grammar, bool is_leftmost) {
    const std::size_t place = outermost_nonterminal(form, is_leftmost);
    if (place == form.size()) return step.form ? "step-after-the-end"_message : "rule-after-the-end"_message;
    const std::string& name = form[place].name;
    int rule = static_cast<int>(step.number) - 1;
    if (step.form) {
        rule = rule_between(grammar, form, *step.form, place).value_or(-1);
        const Message fault = is_leftmost ? "step-not-leftmost"_message : "step-not-rightmost"_message;
        if (rule < 0) return fault.with("name", name);
    } else if (step.number == 0 || step.number > grammar.rules.size()) {
        return "no-such-rule"_message.with("count", grammar.rules.size());
    } else if (grammar.rules[rule].head != name) {
        const Message fault = is_leftmost ? "rule-not-leftmost"_message : "rule-not-rightmost"_message;
        return fault.with("head", grammar.rules[rule].head).with("form", form).with("name", name);
    }
    // A form that is written out has been held to this limit by the reader.
    if (form.size() > limits::rule_length) return "rule-form-too-long"_message;
    return rule;
}

/// Whether the terminals that can no longer change are those of the word.
bool fits(const Form& form, const Word& word, bool is_leftmost) {
    const Form symbols = is_leftmost ? form : reversed(form);
    const std::size_t settled = outermost_nonterminal(symbols, true);
    return names_of(subrange(symbols, 0, settled)) ==
           subrange(is_leftmost ? word : reversed(word), 0, settled < symbols.size() ? settled : word.size());
}

TraceCheck check_one(const TraceTask& task, const TypedDerivation& typed, bool is_leftmost) {
    TraceCheck check;
    const Derivation derivation = follow_derivation(task.grammar(), typed, is_leftmost, check);
    for (std::size_t i = 1; i < derivation.forms.size(); ++i) {
        if (fits(derivation.forms[i], task.word(), is_leftmost)) continue;
        check.fault = {typed.steps[i - 1].at, "derivation-goes-astray"_message.with("step", i)
                                                  .with("form", derivation.forms[i])
                                                  .with("word", slot::Word{task.word()})};
        break;
    }
    return check;
}

}  // namespace

Derivation follow_derivation(const Grammar& grammar, const TypedDerivation& typed, bool is_leftmost,
                             TraceCheck& check) {
    Derivation derivation{{{nonterminal(grammar.start)}}, {}};
    check.taken.insert(typed.lines.begin(), typed.lines.end());
    for (const TypedStep& step : typed.steps) {
        const Form form = derivation.forms.back();
        const std::variant<int, Message> outcome = rule_of(step, form, grammar, is_leftmost);
        if (const Message* fault = std::get_if<Message>(&outcome)) {
            const Message numbered = fault->with("step", derivation.forms.size());
            if (!check.fault)
                check.fault = {step.at, step.form ? numbered.with("derivation", slot::Derivation{form, *step.form})
                                                  : numbered.with("number", step.number)};
            break;
        }
        const int rule = std::get<int>(outcome);
        derivation.forms.push_back(
            spliced(form, outermost_nonterminal(form, is_leftmost), 1, grammar.rules[rule].body));
        derivation.rules.push_back(rule);
    }
    check.as_read.push_back("derivation"_message.with("derivation", derivation.forms));
    const Form& last = derivation.forms.back();
    if (!check.fault && outermost_nonterminal(last, true) < last.size()) {
        check.fault = {typed.steps.empty() ? Position{} : typed.steps.back().at,
                       "derivation-unfinished"_message.with("form", last)};
    }
    return derivation;
}

TraceCheck check_derivation(const TraceTask& task, bool is_leftmost) {
    const std::vector<TypedDerivation> typed = read_derivations(task, {.are_leftmost = is_leftmost});
    TraceCheck check =
        check_last_attempt(typed.size(), {"guess-last-derivation"_message, "keep-one-derivation"_message},
                           [&](std::size_t i) { return check_one(task, typed[i], is_leftmost); });
    if (!check.fault) return check;
    Budget budget(budgets::one_word);
    if (const std::optional<ParseTree> model = Parser(Language{task.grammar()}).tree(task.word(), budget))
        check.credit = derivation_credit(task.grammar(), typed.back(), task.word(), *model, is_leftmost);
    return check;
}

}  // namespace cfgrade
