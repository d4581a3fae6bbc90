#include "generator/sampling/trait_plan.hpp"

#include "generator/drawing/traits.hpp"
#include "generator/tasks/predictive.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// The traits that give a requirement its work: the first is the most telling.
struct Implication {
    std::string_view property;
    Names easy;
    Names medium;
    Names hard;
};

const std::vector<Implication>& implications() {
    static const std::vector<Implication> table{
        {"no-left-recursion",
         {"direct-left-recursion"},
         {"indirect-left-recursion"},
         {"indirect-left-recursion", "direct-left-recursion"}},
        {"no-direct-left-recursion", {"direct-left-recursion"}, {"direct-left-recursion"}, {"direct-left-recursion"}},
        {"no-epsilon",
         {"epsilon-rules"},
         {"epsilon-rules", "indirect-nullable", "epsilon-in-language"},
         {"epsilon-rules", "indirect-nullable", "epsilon-in-language", "repeated-nullable"}},
        {"left-factored", {"common-prefix"}, {"common-prefix"}, {"common-prefix"}},
        {"no-cycles", {"unit-cycle"}, {"unit-cycle"}, {"unit-cycle"}},
        {"no-unit", {"unit-rules"}, {"unit-rules", "unit-chain"}, {"unit-cycle"}},
        {"reduced",
         {"non-generating"},
         {"non-generating", "late-unreachable"},
         {"non-generating", "late-unreachable", "unreachable"}},
        {"proper",
         {"epsilon-rules", "non-generating"},
         {"epsilon-rules", "non-generating", "unit-cycle"},
         {"indirect-nullable", "late-unreachable", "unit-cycle"}},
        {"cnf", {"long-rules"}, {"long-rules", "epsilon-rules"}, {"long-rules", "epsilon-rules", "unit-rules"}},
        {"gnf", {}, {"direct-left-recursion"}, {"indirect-left-recursion"}},
        {"weak-gnf", {}, {"direct-left-recursion"}, {"indirect-left-recursion"}},
    };
    return table;
}

Names checked_names(const std::vector<Mention>& mentions) {
    return mapped(mentions, [](const Mention& mention) {
        if (find_trait(mention.name) == nullptr)
            throw InputError(with_a_guess("no-such-trait"_message, mention.name,
                                          mapped(traits(), [](const Trait& trait) { return trait.name; })),
                             mention.at);
        return mention.name;
    });
}

bool is_allowed(const std::string& trait, const Names& forbidden) {
    return !any_of(with_implications({trait}), [&](const std::string& needed) { return contains(forbidden, needed); });
}

Names implied_by(const Names& properties, Difficulty difficulty, const Names& forbidden) {
    Names implied;
    for (std::size_t rank = 0; rank < 4; ++rank) {
        for (const Implication& row : implications()) {
            const Names wanted = by_difficulty(difficulty, row.easy, row.medium, row.hard);
            // After ε-rules, the unit rules worth having are those that their removal makes.
            const bool units_come_late = row.property == "no-unit" && contains(properties, "no-epsilon");
            // From CNF even a little left recursion makes more rules than fit on paper.
            const bool starts_from_cnf = row.property.ends_with("gnf") && contains(properties, "cnf"),
                       ends_in_gnf = row.property == "cnf" && contains(properties, "gnf");
            if (!contains(properties, row.property) || rank >= wanted.size() ||
                (starts_from_cnf && difficulty != Difficulty::hard) || ends_in_gnf)
                continue;
            // Where the spec rules a trait out, the easy one still gives the step its work.
            const Names choices = concatenated({units_come_late ? "late-unit-rules" : wanted[rank]}, row.easy);
            if (const std::string* trait =
                    first_where(choices, [&](const std::string& name) { return is_allowed(name, forbidden); }))
                add_once(implied, *trait);
        }
    }
    return implied;
}

/// Only indirect left recursion depends on an ordering, so a step that asks for one has some at every difficulty.
void give_the_ordering_a_point(const Exercise& spec, TraitPlan& plan) {
    const std::string trait = "indirect-left-recursion";
    const auto asks_for_it = [](const ExerciseStep& step) { return contains(step.ask, Ask::ordering); };
    if (!any_of(spec.steps, asks_for_it) || !is_allowed(trait, plan.forbidden)) return;
    if (spec.recipe.value().difficulty == Difficulty::easy) std::erase(plan.implied, "direct-left-recursion");
    plan.implied = concatenated({trait}, without(plan.implied, {trait}));
}

/// The given grammar would be right in a step that forbids unit rules and allows ε-rules, if its unit rules came late.
void give_unit_rules_a_point(const Exercise& spec, TraitPlan& plan) {
    const auto allows_epsilon = [](const ExerciseStep& step) {
        return contains(step.require, "no-unit") && !contains(step.require, "no-epsilon");
    };
    if (!any_of(spec.steps, allows_epsilon) || !contains(plan.implied, "late-unit-rules") ||
        !is_allowed("unit-rules", plan.forbidden))
        return;
    std::erase(plan.implied, "unit-rules");
    std::replace(plan.implied.begin(), plan.implied.end(), std::string("late-unit-rules"), std::string("unit-rules"));
}

}  // namespace

Names with_implications(Names names) {
    for (std::size_t i = 0; i < names.size(); ++i) {
        for (const std::string& name : find_trait(names[i])->implies) add_once(names, name);
    }
    return names;
}

bool has_room(const Names& traits, int nonterminals) {
    return all_of(traits, [&](const std::string& name) {
        return find_trait(name)->nonterminals + useless_count(traits) <= nonterminals;
    });
}

TraitPlan plan_for(const Exercise& spec) {
    const Recipe& recipe = spec.recipe.value();
    TraitPlan plan{with_implications(checked_names(recipe.traits)),
                   checked_names(recipe.without),
                   {},
                   checked_names(recipe.traits),
                   {}};
    const auto needs_cnf = [](const ExerciseStep& step) {
        return generator_for(step.task).needs_cnf && step.of.empty();
    };
    const ExerciseStep* on_cnf = first_where(spec.steps, needs_cnf);
    plan.needs_cnf = on_cnf != nullptr;
    const bool is_plain = recipe.given == Recipe::Given::grammar && !plan.needs_cnf;
    if (!is_plain && (!recipe.traits.empty() || !recipe.without.empty() || recipe.substitution_depth)) {
        throw InputError(on_cnf == nullptr ? "traits-misplaced"_message
                                           : "traits-with-task"_message.with("task", part_named(on_cnf->task.name)),
                         recipe.at);
    }
    for (const Mention& mention : recipe.traits) {
        for (const std::string& name : with_implications({mention.name})) {
            if (contains(plan.forbidden, name))
                throw InputError((name == mention.name ? "trait-ruled-out"_message : "implied-trait-ruled-out"_message)
                                     .with("name", mention.name)
                                     .with("other", name),
                                 mention.at);
        }
    }
    Names properties;
    for (const ExerciseStep& step : spec.steps) {
        if (step.task.answer == Task::Answer::grammar) append(properties, step.require);
        for (const std::string& trait : step.of.empty() ? generator_for(step.task).traits : Names{})
            add_once(plan.required, trait);
    }
    for (const char* unusual : {"finite-language", "empty-language"}) {
        if (!contains(plan.required, unusual)) plan.forbidden.emplace_back(unusual);
    }
    // A step on left recursion gives the Greibach form its work, and any more would not fit on paper.
    if (spec.generator > 1 && contains(properties, "no-left-recursion") && recipe.difficulty != Difficulty::easy)
        properties = without(properties, {"gnf", "weak-gnf"});
    if (is_plain) plan.implied = implied_by(properties, recipe.difficulty, plan.forbidden);
    if (is_plain && spec.generator > 1) {
        give_the_ordering_a_point(spec, plan);
        give_unit_rules_a_point(spec, plan);
    }
    plan.asks_for_traits =
        !recipe.traits.empty() || !recipe.without.empty() || recipe.substitution_depth || !plan.implied.empty();
    const bool needs_substitution = contains(properties, "gnf") || contains(properties, "weak-gnf");
    const int depth =
        recipe.substitution_depth.value_or(needs_substitution ? by_difficulty(recipe.difficulty, 2, 1, 1) : 0);
    const Names all = with_implications(concatenated(plan.required, plan.implied));
    // In a smaller LL(1) table, nearly all can be guessed.
    const bool has_a_table = spec.generator > 1 && any_of(spec.steps, is_an_ll1_table);
    const bool is_roomy = has_a_table || contains(all, "indirect-nullable") || contains(all, "unit-chain") ||
                          (recipe.difficulty == Difficulty::hard && !needs_substitution) || !is_plain;
    const int count = recipe.nonterminals.value_or(std::max(is_roomy ? 4 : 3, depth + 1) + useless_count(all));
    if (!has_room(plan.required, count) ||
        recipe.substitution_depth.value_or(0) + useless_count(plan.required) >= count) {
        throw InputError(
            "too-few-nonterminals"_message.with("key", has_room(plan.required, count) ? "substitution-depth" : "traits")
                .with("count", count),
            recipe.at);
    }
    Names usual_terminals = is_plain || recipe.given != Recipe::Given::grammar ? Names{"a", "b", "c"} : Names{"a", "b"};
    if (has_a_table) usual_terminals.emplace_back("d");
    plan.shape = {count, !recipe.terminals.empty() ? recipe.terminals : usual_terminals, plan.required, depth};
    plan.shape.forks = spec.generator > 1 && any_of(spec.steps, [](const ExerciseStep& step) {
                           return generator_for(step.task).needs_forks && step.of.empty();
                       });
    return plan;
}

}  // namespace cfgrade
