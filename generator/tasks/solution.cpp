#include "generator/tasks/solution.hpp"

#include "checker/tasks/own_answer.hpp"
#include "generator/tasks/special_solutions.hpp"
#include "model/budget.hpp"
#include "model/containers.hpp"

namespace cfgrade {

namespace {

enum class Gaps { refused, allowed };

std::shared_ptr<const StepSolution> solve_step(const Problem& problem, const Start& start, Gaps gaps) {
    const ExerciseStep& step = problem.step;
    if (!step.solution.empty() && !step.task.is_marked_by_hand) return model_solution(problem);
    const auto give_up = [&](const Message& cause) {
        const Message reason = "unsolved"_message.with("id", step.id).with("cause", cause);
        if (gaps == Gaps::refused) throw InputError(reason, step.at);
        return no_solution(reason);
    };
    try {
        return generator_for(step.task).solve(problem, start);
    } catch (const InputError& error) {
        return give_up(error.problems()[0].message);
    } catch (const TooLarge& error) {
        if (gaps == Gaps::refused) throw;
        return give_up(error.message());
    } catch (const BudgetExhausted&) {
        if (gaps == Gaps::refused) throw TooLarge("too-large-a-step"_message.with("id", step.id));
        return give_up("too-large-to-solve"_message);
    }
}

Value source_of(const Exercise& exercise, const ExerciseStep& step, const Solution& solution) {
    const ExerciseStep* source =
        first_where(exercise.steps, [&](const ExerciseStep& each) { return each.id == step.of; });
    return solution[source - exercise.steps.data()]->yielded();
}

std::shared_ptr<const StepSolution> solve_in_source(const Problem& problem, const Solution& earlier, const Start& start,
                                                    Gaps gaps) {
    if (source_of(problem.exercise, problem.step, earlier).empty())
        return no_solution("source-unsolved"_message.with("id", problem.step.id).with("source", problem.step.of));
    Exercise own = setting_of(problem.exercise, problem.step, earlier);
    std::shared_ptr<const StepSolution> solution = solve_step({own, problem.step}, start, gaps);
    return solution->gap().empty() ? in_earlier_answer(std::move(own), std::move(solution)) : solution;
}

Solution solve_all(const Exercise& exercise, TransformOptions options, Gaps gaps) {
    Solution solution;
    for (const Exercise& problem : exercise.problems) append(solution, solve_all(problem, options, gaps));
    if (!exercise.problems.empty()) return solution;
    if (exercise.given.empty() && !exercise.is_text_alone()) throw InputError("nothing-to-solve-from"_message);
    options.conventions = exercise.conventions;
    options.marks = exercise.marks;
    options.removes_unit_rules = exercise.generator > 1;
    const auto has_an_operation = [](const ExerciseStep& step) { return step.operation != LanguageOperation::none; };
    Start start{exercise.given.as<Grammar>(), options};
    for (const ExerciseStep& step : exercise.steps) {
        solution.push_back(step.of.empty() ? solve_step({exercise, step}, start, gaps)
                                           : solve_in_source({exercise, step}, solution, start, gaps));
        if (const Route* route = solution.back()->route(); route != nullptr && !route->automaton)
            start.grammar = &route->transformation.value().result();
        if (const Value made = solution.back()->yielded();
            made.is_finite_automaton() && (step.of.empty() || !any_of(exercise.steps, has_an_operation)))
            start.finite_automata[step.operation] = made.finite_automaton();
    }
    return solution;
}

}  // namespace

Solution solve(const Exercise& exercise, TransformOptions options) {
    return solve_all(exercise, std::move(options), Gaps::refused);
}

Solution solve_where_possible(const Exercise& exercise, TransformOptions options) {
    return solve_all(exercise, std::move(options), Gaps::allowed);
}

Exercise setting_of(const Exercise& exercise, const ExerciseStep& step, const Solution& solution) {
    if (step.of.empty()) return exercise;
    return with_given(exercise, source_of(exercise, step, solution));
}

Names answer_sections(const Exercise& exercise, const Solution& solution) {
    Names sections;
    for (const Exercise& problem : exercise.parts()) {
        for (const ExerciseStep& step : problem.steps)
            sections.push_back(solution[sections.size()]->answer({problem, step}));
    }
    return sections;
}

std::string answer_text(const Exercise& exercise, const Names& sections) {
    const std::vector<ExerciseStep> steps = exercise.all_steps();
    std::string text;
    for (std::size_t i = 0; i < sections.size(); ++i) text += (i > 0 ? "\n" : "") + steps[i].id + ":\n" + sections[i];
    return text;
}

std::string answer_text(const Exercise& exercise, const Solution& solution) {
    return answer_text(exercise, answer_sections(exercise, solution));
}

}  // namespace cfgrade
