#include "generator/sampling/sheet_generator.hpp"

#include <cmath>
#include <utility>

#include "generator/sampling/evenness.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// The part of these steps' points that a yes to each earns on average.
double share_for_yeses(const std::vector<std::pair<ExerciseStep, double>>& questions) {
    double all = 0, earned = 0;
    // The chance of each balance of right and wrong yeses that cancel, in percent of all the points.
    std::map<long, double> balances{{0, 1}};
    for (const auto& [step, yes] : questions) all += step.points;
    if (all == 0) return 0;
    for (const auto& [step, yes] : questions) {
        if (!step.wrong_yes_cancels) {
            earned += yes * step.points / all;
            continue;
        }
        const long stake = std::lround(100 * step.points / all);
        for (const auto& [balance, chance] : std::exchange(balances, {})) {
            balances[balance + stake] += chance * yes;
            balances[balance - stake] += chance * (1 - yes);
        }
    }
    for (const auto& [balance, chance] : balances) earned += chance * static_cast<double>(std::max(balance, 0L)) / 100;
    return earned;
}

Message warning_on_guesses(const ExerciseStep& step) {
    return (step.of.empty() ? "guess-gets-far"_message : "guess-gets-far-in-own"_message)
        .with("id", step.id)
        .with("source", step.of);
}

}  // namespace

SheetGenerator::SheetGenerator(Exercise spec) : frame_(spec), has_problems_(!spec.problems.empty()) {
    frame_.problems.clear();
    for (Exercise& problem : spec.parts()) {
        // Two problems from one ready spec must differ, and so must one of them and that spec by itself.
        if (has_problems_) problem.salt = spec.salt + '\n' + std::to_string(problems_.size() + 1) + '\n' + problem.salt;
        problems_.emplace_back(problem);
    }
}

std::vector<Message> SheetGenerator::warnings() const {
    std::vector<Message> warnings;
    std::vector<std::pair<ExerciseStep, double>> questions;
    for (std::size_t i = 0; i < problems_.size(); ++i) {
        const Message spread = uneven_work(problems_[i].samples());
        if (!spread.empty())
            warnings.push_back((has_problems_ ? "uneven-problem"_message : "uneven-variants"_message)
                                   .with("number", i + 1)
                                   .with("spread", spread));
        append(warnings, mapped(problems_[i].guessable_steps(), warning_on_guesses));
        append(questions, problems_[i].chances_of_yes());
    }
    if (const long percent = std::lround(100 * share_for_yeses(questions)); percent > 20) {
        warnings.push_back(
            "yes-pays"_message.with("percent", percent)
                .with("steps", join(mapped(questions, [](const auto& question) { return question.first.id; }), ", ")));
    }
    return warnings;
}

Exercise SheetGenerator::sheet(const std::vector<Variant>& variants, const Student& student) const {
    Exercise exercise = has_problems_ ? frame_ : variants[0].exercise;
    if (has_problems_) exercise.problems = mapped(variants, [](const Variant& variant) { return variant.exercise; });
    exercise.student = Student{student.id, student.name, student.group};
    return exercise;
}

Exercise SheetGenerator::first_sheet(const std::string& seed, const Student& student) const {
    return sheet(mapped(problems_, [&](const Generator& problem) { return problem.variant(seed, student); }), student);
}

}  // namespace cfgrade
