#include "checker/grading/cancelling.hpp"

#include "checker/decisions/questions.hpp"

namespace cfgrade {

void cancel_by_wrong_yeses(const Exercise& exercise, std::vector<StepGrade>& grades) {
    std::vector<StepGrade*> right;
    Names wrong;
    double owed = 0;
    std::size_t place = 0;
    for (const Exercise& problem : exercise.parts()) {
        for (const ExerciseStep& step : problem.steps) {
            StepGrade& grade = grades[place++];
            const auto* decision = grade.value.as<Decision>();
            if (!step.wrong_yes_cancels || decision == nullptr || !decision->holds || grade.status != Status::graded)
                continue;
            if (grade.is_right()) {
                right.push_back(&grade);
            } else {
                wrong.push_back(grade.id);
                owed += grade.max_score;
            }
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
