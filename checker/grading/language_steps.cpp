#include "checker/grading/language_steps.hpp"

#include "checker/grading/asks.hpp"
#include "checker/grading/findings.hpp"
#include "checker/grading/scoring.hpp"
#include "model/containers.hpp"

namespace cfgrade {

LanguageSteps::LanguageSteps(const Exercise& exercise) : exercise_(exercise), target_(language_of(exercise)) {}

std::vector<const Grammar*> LanguageSteps::sources() const {
    std::vector<const Grammar*> all;
    if (exercise_.grammar && !exercise_.has_secret_reference()) all.push_back(&*exercise_.grammar);
    for (const Grammar& grammar : credited_) all.push_back(&grammar);
    return all;
}

void LanguageSteps::grade(const ExerciseStep& step, const Reading& reading, StepGrade& grade) {
    const Standard standard{exercise_, step, target_, sources(), nearly_right_};
    const Judgement judgement = judge(standard, reading);
    add_findings(standard, reading, judgement, grade);
    const bool has_credit = add_score(standard, judgement, grade);
    grade_asks(step, reading, standard.sources, has_credit, exercise_.feedback, grade);
    if (!has_credit || !reading.grammar) return;
    credited_.push_back(judgement.answer.grammar);
    nearly_right_ = judgement.verdict.passes() ? std::nullopt : std::optional(judgement.answer);
}

void LanguageSteps::grade_asks_alone(const ExerciseStep& step, const Reading& reading, StepGrade& grade) const {
    if (step.ask.empty() || reading.stated.empty()) return;
    for (const std::string& name : concatenated({"language"}, step.require))
        grade.parts.push_back({name, step.weight(name), 0});
    grade_asks(step, reading, sources(), false, exercise_.feedback, grade);
}

}  // namespace cfgrade
