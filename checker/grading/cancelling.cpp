#include "checker/grading/cancelling.hpp"

#include "checker/decisions/questions.hpp"

namespace cfgrade {

void cancel_by_wrong_yeses(const Exercise& exercise, std::vector<StepGrade>& grades) {
    const std::vector<ExerciseStep> steps = exercise.all_steps();
    std::vector<StepGrade*> right;
    Names wrong;
    double owed = 0;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const auto* decision = grades[i].value.as<Decision>();
        if (!steps[i].wrong_yes_cancels || decision == nullptr || !decision->holds ||
            grades[i].status != Status::graded)
            continue;
        if (grades[i].is_right()) {
            right.push_back(&grades[i]);
        } else {
            wrong.push_back(grades[i].id);
            owed += grades[i].max_score;
        }
    }
    for (StepGrade* grade : reversed(right)) {
        const double taken = std::min(owed, grade->max_score);
        if (rounded_score(taken) == 0) continue;
        owed -= taken;
        for (ScorePart& part : grade->parts) part.earned *= 1 - taken / grade->max_score;
        grade->findings.push_back({"cancelled", "yes-cancelled"_message.with("steps", wrong)});
        grade->add_up();
    }
}

}  // namespace cfgrade
