#include "generator/sampling/evenness.hpp"

#include <limits>

#include "generator/drawing/traits.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

std::size_t difference(std::size_t a, std::size_t b) { return std::max(a, b) - std::min(a, b); }

bool is_close(std::size_t value, std::size_t standard) {
    return 100 * difference(value, standard) <= 12 * standard + 20;
}

/// One step has more leeway than all together, or else few drafts would fit a sheet of several.
bool is_close_in_a_step(std::size_t value, std::size_t standard) {
    return difference(value, standard) <= std::max<std::size_t>(standard / 5, 1);
}

bool is_close_share(const Share& share, const Share& standard) {
    return (share.part == 0) == (standard.part == 0) &&
           100 * difference(share.part * standard.whole, standard.part * share.whole) <=
               standard.tolerance * share.whole * standard.whole;
}

/// The traits that an algorithm deals with, and the requirements that lead to it.
struct Lesson {
    Algorithm algorithm;
    Names traits;
    Names properties;
};

const std::vector<Lesson>& lessons_of_algorithms() {
    static const std::vector<Lesson> table{
        {Algorithm::useless_symbols, {"non-generating", "unreachable", "late-unreachable"}, {"reduced", "proper"}},
        {Algorithm::epsilon_rules,
         {"epsilon-rules", "indirect-nullable", "repeated-nullable"},
         {"no-epsilon", "proper", "cnf", "gnf", "weak-gnf"}},
        {Algorithm::unit_rules, {"unit-rules", "unit-chain", "unit-cycle"}, {"no-unit", "cnf"}},
        {Algorithm::left_recursion,
         {"direct-left-recursion", "indirect-left-recursion"},
         {"no-left-recursion", "gnf", "weak-gnf"}},
        {Algorithm::split_rules, {"long-rules"}, {"cnf"}},
        {Algorithm::left_factoring, {"common-prefix"}, {"left-factored"}},
    };
    return table;
}

/// Null if the algorithm is never run.
const Grammar* first_input_of(Algorithm algorithm, const Solution& solution) {
    for (const auto& step : solution) {
        const Route* route = step->route();
        if (route == nullptr || !route->transformation) continue;
        const Grammar* input = &route->transformation->input;
        for (const Stage& stage : route->transformation->stages) {
            if (stage.algorithm == algorithm) return input;
            input = &stage.result;
        }
    }
    return nullptr;
}

}  // namespace

bool is_like(const Variant& variant, const Variant& standard) {
    return is_close(variant.size, standard.size) && is_close(variant.work, standard.work) &&
           variant.traits_met == standard.traits_met &&
           std::equal(variant.work_by_step.begin(), variant.work_by_step.end(), standard.work_by_step.begin(),
                      standard.work_by_step.end(), is_close_in_a_step) &&
           std::equal(variant.shares.begin(), variant.shares.end(), standard.shares.begin(), standard.shares.end(),
                      is_close_share);
}

Names traits_met_in(const Solution& solution) {
    Names met;
    for (const Lesson& lesson : lessons_of_algorithms()) {
        const Grammar* input = first_input_of(lesson.algorithm, solution);
        if (input == nullptr) continue;
        const Anatomy anatomy(*input);
        append(met, filtered(lesson.traits, [&](const std::string& name) { return find_trait(name)->holds(anatomy); }));
    }
    return met;
}

bool is_dealt_with(const std::string& trait, const Exercise& spec) {
    const Lesson* lesson =
        first_where(lessons_of_algorithms(), [&](const Lesson& each) { return contains(each.traits, trait); });
    return lesson != nullptr && any_of(spec.steps, [&](const ExerciseStep& step) {
               return any_of(step.require, [&](const std::string& name) { return contains(lesson->properties, name); });
           });
}

Message uneven_work(std::vector<Exercise> variants) {
    // Past this size the solver leaves the course's method.
    constexpr std::size_t most_rules = 300, beyond = std::numeric_limits<std::size_t>::max();
    std::vector<std::size_t> works;
    for (Exercise& exercise : variants) {
        exercise.generator = newest_generator;
        const Solution solution = solve_where_possible(exercise, {.textbook_rules = most_rules});
        Variant variant{exercise};
        variant.measure(solution);
        works.push_back(first_input_of(Algorithm::left_corner, solution) != nullptr ? beyond : variant.work);
    }
    if (works.empty()) return {};
    const auto [least, most] = std::minmax_element(works.begin(), works.end());
    if (*most != beyond && *most <= *least + *least / 2 + 4) return {};
    if (*most != beyond) return "work-in-range"_message.with("least", *least).with("most", *most);
    return (*least >= most_rules ? "work-beyond"_message : "work-up-to-beyond"_message)
        .with("least", *least)
        .with("most", most_rules);
}

}  // namespace cfgrade
