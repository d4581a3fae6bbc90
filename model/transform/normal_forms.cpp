// The course's route to each form, as a chain of stages. A stage is left out if the grammar does not need it, so that a
// worked solution shows only real work.
#include "model/transform/normal_forms.hpp"

#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/transform/chomsky.hpp"
#include "model/transform/cycles.hpp"
#include "model/transform/epsilon_rules.hpp"
#include "model/transform/left_corner.hpp"
#include "model/transform/left_factoring.hpp"
#include "model/transform/left_recursion.hpp"
#include "model/transform/substitution.hpp"
#include "model/transform/unit_rules.hpp"
#include "model/transform/useless_symbols.hpp"

namespace cfgrade {
namespace {

bool is_recursive(const Grammar& grammar, Recursion kind) { return !recursive_groups(grammar, kind).empty(); }

bool has_nonterminal_first(const Grammar& grammar) {
    return any_of(grammar.rules, [](const Rule& rule) { return !rule.body.empty() && !rule.body[0].is_terminal; });
}

void then_if_it_changes(Transformation& work, Stage stage) {
    if (!stage.steps.empty()) work.then(std::move(stage));
}

/// The later algorithms need the start off the right sides if it has an ε-rule, whatever the course tolerates.
TransformOptions strict(TransformOptions options) {
    if (options.conventions.start_on_right == Conventions::StartOnRight::allowed) {
        options.conventions.start_on_right = Conventions::StartOnRight::unless_epsilon;
    }
    return options;
}

void take_start_off_right_sides(Transformation& work, const TransformOptions& options) {
    if (options.conventions.start_on_right == Conventions::StartOnRight::never &&
        start_is_on_a_right_side(work.result())) {
        work.then(add_fresh_start(work.result()));
    }
}

/// Runs the textbook's stages, or the left-corner transform in their place if they explode.
template <class Route>
void textbook_or_left_corner(Transformation& work, const TransformOptions& options, Route textbook) {
    if (!options.may_take_left_corners) return textbook();
    const std::size_t done = work.stages.size();
    try {
        textbook();
    } catch (const TooLarge&) {
        work.stages.erase(work.stages.begin() + static_cast<std::ptrdiff_t>(done), work.stages.end());
        make_unit_free(work, options);
        work.then(left_corner_transform(work.result()));
    }
}

/// What the algorithms for left recursion and for the Greibach form start from.
void prepare_for_substitution(Transformation& work, const TransformOptions& options) {
    make_proper(work, options);
    if (!options.removes_unit_rules) return;
    make_unit_free(work, options);
    make_reduced(work, options);
}

}  // namespace

void make_reduced(Transformation& work, const TransformOptions& /*options*/) {
    const Grammar& grammar = work.result();
    const bool is_bare_start = grammar.rules.empty() && grammar.nonterminals.size() == 1;
    if (!is_bare_start && !useless(grammar).empty()) work.then(remove_useless_symbols(grammar));
}

void make_epsilon_free(Transformation& work, const TransformOptions& options) {
    if (forbidden_epsilon_rules(work.result(), options.conventions).empty()) return;
    const std::size_t barren = work.result().nonterminals.size() - generating(work.result()).size();
    const bool keep = options.conventions.keep_epsilon;
    try {
        work.then(remove_epsilon_rules(work.result(), keep, options.textbook_rules + work.result().rules.size()));
    } catch (const TooLarge&) {
        work.then(split_rules(work.result()));
        work.then(remove_epsilon_rules(work.result(), keep));
    }
    // A nonterminal whose only word was ε now has none.
    if (work.result().nonterminals.size() - generating(work.result()).size() > barren) make_reduced(work, options);
}

void make_unit_free(Transformation& work, const TransformOptions& /*options*/) {
    if (any_of(work.result().rules, [](const Rule& rule) { return rule.is_unit(); }))
        work.then(remove_unit_rules(work.result()));
}

void make_cycle_free(Transformation& work, const TransformOptions& options) {
    if (!is_recursive(work.result(), Recursion::cycle)) return;
    make_epsilon_free(work, strict(options));
    if (options.removes_unit_rules) {
        make_unit_free(work, options);
    } else {
        then_if_it_changes(work, remove_cycles(work.result()));
    }
}

void make_proper(Transformation& work, const TransformOptions& options) {
    make_reduced(work, options);
    make_epsilon_free(work, strict(options));
    make_cycle_free(work, options);
    make_reduced(work, options);
}

void make_free_of_direct_left_recursion(Transformation& work, const TransformOptions& options) {
    const auto is_direct = [](const Rule& rule) {
        return !rule.body.empty() && rule.body[0] == nonterminal(rule.head);
    };
    if (!any_of(work.result().rules, is_direct)) return;
    make_proper(work, options);
    then_if_it_changes(work, remove_direct_left_recursion(work.result(), options));
}

void make_free_of_left_recursion(Transformation& work, const TransformOptions& options) {
    if (!is_recursive(work.result(), Recursion::left)) return;
    prepare_for_substitution(work, options);
    if (!is_recursive(work.result(), Recursion::left)) return;
    textbook_or_left_corner(work, options, [&] { work.then(remove_left_recursion(work.result(), options)); });
}

void make_left_factored(Transformation& work, const TransformOptions& /*options*/) {
    then_if_it_changes(work, factor_left(work.result()));
}

void make_cnf(Transformation& work, const TransformOptions& options) {
    make_reduced(work, options);
    make_epsilon_free(work, strict(options));
    make_unit_free(work, options);
    make_reduced(work, options);
    then_if_it_changes(work, wrap_terminals(work.result(), 0));
    then_if_it_changes(work, split_rules(work.result()));
    take_start_off_right_sides(work, options);
}

void make_weak_gnf(Transformation& work, const TransformOptions& options) {
    TransformOptions route = strict(options);
    route.epsilon_variant = false;
    prepare_for_substitution(work, route);
    if (has_nonterminal_first(work.result())) {
        if (options.gnf_from_cnf) make_cnf(work, route);
        textbook_or_left_corner(work, route, [&] {
            Names order;
            if (options.gnf_from_cnf || is_recursive(work.result(), Recursion::left)) {
                work.then(remove_left_recursion(work.result(), route));
                // The new nonterminals come first, the newest foremost.
                for (const Step& step : work.stages.back().steps) {
                    if (step.kind == Step::Kind::ordering) order = step.sets[0];
                    if (step.kind == Step::Kind::direct_recursion) order.insert(order.begin(), step.sets[0][0]);
                }
            }
            if (has_nonterminal_first(work.result()))
                work.then(back_substitute(work.result(), order, route.textbook_rules));
        });
        make_reduced(work, route);
    }
    take_start_off_right_sides(work, options);
}

void make_gnf(Transformation& work, const TransformOptions& options) {
    make_weak_gnf(work, options);
    then_if_it_changes(work, wrap_terminals(work.result(), 1));
}

}  // namespace cfgrade
