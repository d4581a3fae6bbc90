#include "generator/tasks/solution.hpp"

#include "checker/report/wording.hpp"
#include "model/budget.hpp"

namespace cfgrade {

Solution solve(const Exercise& exercise, TransformOptions options) {
    if (!exercise.grammar && !exercise.automaton)
        throw SetupError("this exercise has no grammar or automaton to solve it from");
    options.conventions = exercise.conventions;
    Solution solution;
    Start start{exercise.grammar ? &*exercise.grammar : nullptr, options};
    for (const ExerciseStep& step : exercise.steps) {
        try {
            solution.push_back(generator_for(step.task).solve({exercise, step}, start));
        } catch (const InputError& error) {
            throw SetupError(
                "step " + step.id + " has no worked solution: " + Wording().say(error.problems()[0].message), step.at);
        } catch (const BudgetExhausted&) {
            throw TooLarge(untranslated("step " + step.id + " is too large to solve"));
        }
        if (step.task.answer == Task::Answer::grammar)
            start.grammar = &solution.back()->route()->transformation.value().result();
    }
    return solution;
}

Names answer_sections(const Exercise& exercise, const Solution& solution) {
    Names sections;
    for (std::size_t i = 0; i < solution.size(); ++i)
        sections.push_back(solution[i]->answer({exercise, exercise.steps[i]}));
    return sections;
}

std::string answer_text(const Exercise& exercise, const Names& sections) {
    std::string text;
    for (std::size_t i = 0; i < sections.size(); ++i)
        text += (i > 0 ? "\n" : "") + exercise.steps[i].id + ":\n" + sections[i];
    return text;
}

std::string answer_text(const Exercise& exercise, const Solution& solution) {
    return answer_text(exercise, answer_sections(exercise, solution));
}

}  // namespace cfgrade
