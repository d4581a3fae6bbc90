#include "checker/forms/evidence.hpp"
#include "checker/language/parse_tree.hpp"
#include "checker/traces/attempts.hpp"
#include "checker/traces/derivation_reader.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::optional<int> rule_between(const Grammar& grammar, const Form& from, const Form& to, std::size_t place) {
    if (to.size() + 1 < from.size() || from[place].is_terminal) return std::nullopt;
    const Rule wanted{from[place].name, part(to, place, place + to.size() + 1 - from.size())};
    if (spliced(from, place, 1, wanted.body) != to) return std::nullopt;
    const auto found = std::find(grammar.rules.begin(), grammar.rules.end(), wanted);
    return found == grammar.rules.end() ? std::nullopt : std::optional(static_cast<int>(found - grammar.rules.begin()));
}

/// Follows the steps as far as they are right, and records the first wrong one.
Derivation follow(const Grammar& grammar, const TypedDerivation& typed, bool is_leftmost, TraceCheck& check) {
    Derivation derivation{{{nonterminal(grammar.start)}}, {}};
    const std::string side = is_leftmost ? "leftmost" : "rightmost";
    check.taken.insert(typed.lines.begin(), typed.lines.end());
    for (const TypedStep& step : typed.steps) {
        const Form form = derivation.forms.back();
        const std::size_t place = outermost_nonterminal(form, is_leftmost);
        const std::string prefix =
            "Step " + std::to_string(derivation.forms.size()) +
            (step.form ? ", " + shown({form, *step.form}) + ", " : ", rule " + std::to_string(step.number) + ", ");
        const int numbered = step.number <= grammar.rules.size() ? static_cast<int>(step.number) - 1 : -1;
        const int rule =
            place < form.size() && step.form ? rule_between(grammar, form, *step.form, place).value_or(-1) : numbered;
        std::string fault;
        if (place == form.size()) {
            fault = "comes after the last nonterminal is gone.";
        } else if (rule < 0 && !step.form) {
            fault = "does not exist: the rules are numbered from 1 to " + std::to_string(grammar.rules.size()) + ".";
        } else if (rule < 0) {
            fault =
                "does not replace the " + side + " nonterminal, " + form[place].name + ", by one of its right sides.";
        } else if (grammar.rules[rule].head != form[place].name) {
            fault = "is for " + grammar.rules[rule].head + ", but the " + side + " nonterminal of " +
                    shown(std::vector<Form>{form}) + " is " + form[place].name + ".";
        } else if (form.size() > limits::rule_length) {
            fault = "makes the form longer than the limit.";
        } else {
            derivation.forms.push_back(spliced(form, place, 1, grammar.rules[rule].body));
            derivation.rules.push_back(rule);
            continue;
        }
        if (!check.fault) check.fault = {step.at, prefix + fault};
        break;
    }
    check.as_read += shown(derivation.forms) + "\n";
    const Form& last = derivation.forms.back();
    if (!check.fault && outermost_nonterminal(last, true) < last.size()) {
        check.fault = {
            typed.steps.empty() ? Position{} : typed.steps.back().at,
            "The derivation stops at " + shown(std::vector<Form>{last}) + ", which still has a nonterminal."};
    }
    return derivation;
}

/// Whether the terminals that can no longer change are those of the word.
bool fits(const Form& form, const Word& word, bool is_leftmost) {
    const Form symbols = is_leftmost ? form : reversed(form);
    const std::size_t settled = outermost_nonterminal(symbols, true);
    return names_of(part(symbols, 0, settled)) ==
           part(is_leftmost ? word : reversed(word), 0, settled < symbols.size() ? settled : word.size());
}

TraceCheck check_one(const TraceTask& task, const TypedDerivation& typed) {
    TraceCheck check;
    const bool is_leftmost = task.step.task == Task::leftmost_derivation;
    const Derivation derivation = follow(task.grammar(), typed, is_leftmost, check);
    for (std::size_t i = 1; i < derivation.forms.size(); ++i) {
        if (fits(derivation.forms[i], task.word(), is_leftmost)) continue;
        check.fault = {typed.steps[i - 1].at, "After step " + std::to_string(i) + " the form " +
                                                  shown(std::vector<Form>{derivation.forms[i]}) +
                                                  " can no longer become " + shown(task.word()) + "."};
        break;
    }
    return check;
}

TraceCheck check_pair(const Grammar& grammar, const TypedDerivation& one, const TypedDerivation& other) {
    TraceCheck check;
    const Derivation first = follow(grammar, one, true, check);
    const Derivation second = follow(grammar, other, true, check);
    if (check.fault) return check;
    if (first.forms.back() != second.forms.back()) {
        check.fault = {other.steps.back().at, "The derivations lead to different words, " +
                                                  shown(names_of(first.forms.back())) + " and " +
                                                  shown(names_of(second.forms.back())) + "."};
    } else if (first.rules == second.rules) {
        check.fault = {other.steps.front().at, "The two derivations are the same."};
    }
    return check;
}

}  // namespace

TraceCheck check_derivation(const TraceTask& task) {
    const std::vector<TypedDerivation> typed = read_derivations(task);
    return check_last_attempt(typed.size(), "derivation", [&](std::size_t i) { return check_one(task, typed[i]); });
}

TraceCheck check_ambiguity(const TraceTask& task) {
    const std::vector<TypedDerivation> typed = read_derivations(task);
    if (typed.size() < 2) throw InputError("Give two leftmost derivations, each beginning on a new line; there is 1.");
    return check_last_attempt(typed.size() - 1, "pair of derivations",
                              [&](std::size_t i) { return check_pair(task.grammar(), typed[i], typed[i + 1]); });
}

}  // namespace cfgrade
