#include "checker/traces/derivation_credit.hpp"

#include "checker/traces/credit.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

/// A form, and whether it goes back to a wrong one of the student's.
using Derived = std::pair<Form, bool>;

/// Whether the terminals that can no longer change are those of the word, or after a slip nearly so.
bool is_on_course(const Derived& derived, const Word& word, Order order) {
    constexpr std::size_t leeway = 2;
    return distance_from_course(derived.first, word, order) <= (derived.second ? leeway : 0);
}

}  // namespace

TraceCredit derivation_credit(const Grammar& grammar, const TypedDerivation& typed, const Word& word,
                              const ParseTree& model, Order order) {
    const auto steps_from = [&](const Derived& from, Budget& budget) {
        std::vector<std::pair<int, Derived>> steps;
        const Form& form = from.first;
        budget.spend(form.size());
        for (const std::size_t place : places_to_rewrite(form, order)) {
            budget.spend(4 * grammar.rules.size());
            for (std::size_t rule = 0; rule < grammar.rules.size(); ++rule) {
                if (grammar.rules[rule].head != form[place].name) continue;
                Derived next{spliced(form, place, 1, grammar.rules[rule].body), from.second};
                budget.spend(200 + (next.first.size() + word.size()) * (60 + word.size()));
                if (next.first.size() <= limits::rule_length && is_on_course(next, word, order))
                    steps.emplace_back(rule, std::move(next));
            }
        }
        return steps;
    };
    const auto fit = [&](std::size_t row, const Derived& /*from*/, int rule, const Derived& to, Budget& /*budget*/) {
        const TypedStep& step = typed.steps[row];
        return (step.form ? *step.form == to.first : static_cast<int>(step.number) == rule + 1) ? Fit::exact
                                                                                                : Fit::none;
    };
    const auto claimed = [&](std::size_t row) {
        const std::optional<Form>& form = typed.steps[row].form;
        return form ? std::optional(Derived{*form, true}) : std::nullopt;
    };
    const auto is_goal = [goal = form_of(word)](const Derived& derived) { return derived.first == goal; };
    const TraceRules<Derived> rules{{{nonterminal(grammar.start)}, false},
                                    typed.steps.size(),
                                    steps_from,
                                    fit,
                                    claimed,
                                    is_goal,
                                    [&](std::size_t row) { return typed.steps[row].at; }};
    std::vector<int> used = mapped(model.nodes, [](const ParseTree::Node& node) { return node.rule; });
    std::erase(used, -1);
    return TraceAligner(rules).credit(used);
}

}  // namespace cfgrade
