#include "generator/sampling/variant.hpp"

#include "generator/sampling/trait_plan.hpp"
#include "model/containers.hpp"

namespace cfgrade {

void Variant::measure(const Solution& solution) {
    size = 0;
    for (std::size_t i = 0; i < solution.size(); ++i)
        size = exercise.steps[i].task.stands_alone ? size : solution[i]->size();
    work = 0;
    work_by_step.clear();
    shares.clear();
    for (const auto& step : solution) work += step->size();
    if (exercise.generator == 1) return;
    for (std::size_t i = 0; i < solution.size(); ++i) {
        const Route* route = solution[i]->route();
        const std::size_t on_the_way =
            route != nullptr && route->transformation ? rules_on_the_way(*route->transformation) : 0;
        work += on_the_way;
        if (exercise.steps[i].of.empty()) work_by_step.push_back(solution[i]->size() + on_the_way);
        if (!exercise.has_secret_reference()) append(shares, solution[i]->shares_of_mistakes());
    }
}

bool draw_words(ExerciseStep& step, const Exercise& exercise, const Recipe& recipe, Random& random) {
    const TaskGenerator& task = generator_for(step.task);
    if (task.draw_details != nullptr) return task.draw_details(step, exercise, random);
    if (!step.needs_word() && step.task.word != Task::WordKind::several) return true;
    const bool keeps_marks = step.task.word == Task::WordKind::with_marks && exercise.given.is_grammar();
    // A drawn grammar without a word of the right length is drawn again; any other must do as it is.
    const bool is_lenient = exercise.has_secret_reference() || !step.of.empty() || !recipe.own.empty();
    WordDrawer drawer(keeps_marks ? Language{exercise.given.grammar()} : language_of(exercise), exercise.terminals,
                      task.word_length + by_difficulty(recipe.difficulty, 0, 1, 2), is_lenient, random);
    if (task.draw_words != nullptr) return task.draw_words(step, recipe, drawer);
    step.word = drawer.member(exercise.generator > 1 ? task.is_worth_asking : nullptr);
    return step.word.has_value();
}

}  // namespace cfgrade
