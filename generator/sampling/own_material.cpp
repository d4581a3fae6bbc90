#include "generator/sampling/own_material.hpp"

#include "checker/grader.hpp"
#include "checker/tasks/own_answer.hpp"
#include "model/notation/exercise_file.hpp"

namespace cfgrade {

OwnMaterial::OwnMaterial(Exercise spec, Recipe recipe) : spec_(std::move(spec)), recipe_(std::move(recipe)) {
    Random random(1);
    for (const OwnGiven& given : recipe_.own) {
        try {
            exercises_.push_back(variant_of(given, random).exercise);
        } catch (const InputError& error) {
            throw InputError(error.problems()[0].message, given.at);
        }
    }
}

Variant OwnMaterial::variant(Random& random) const {
    return variant_of(recipe_.own[random.below(recipe_.own.size())], random);
}

Variant OwnMaterial::variant_of(const OwnGiven& given, Random& random) const {
    constexpr int most_draws = 300;
    Variant variant{spec_, stable_hash(write_exercise({.given = given.value}))};
    Exercise& exercise = variant.exercise;
    exercise.given = given.value;
    exercise.terminals = given.terminals;
    exercise.marks = given.marks;
    exercise.notation = given.notation;
    for (std::size_t i = 0; i < exercise.steps.size(); ++i) {
        if (!given.solutions[i].empty()) exercise.steps[i].solution = given.solutions[i];
        settle_source(exercise, exercise.steps[i]);
    }
    // Few of an ambiguous grammar's words may have two trees.
    for (int draws = 1;; ++draws) {
        try {
            for (ExerciseStep& step : exercise.steps) {
                if (!draw_words(step, exercise, recipe_, random))
                    throw InputError("no-fitting-word"_message.with("id", step.id));
            }
            require_solutions(exercise);
            break;
        } catch (const InputError&) {
            if (draws == most_draws) throw;
        }
    }
    variant.measure(solve_where_possible(exercise));
    return variant;
}

}  // namespace cfgrade
