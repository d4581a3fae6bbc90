#include "checker/grading/grade.hpp"

#include "model/containers.hpp"
#include "model/notation/keywords.hpp"

namespace cfgrade {

bool StepGrade::is_right() const {
    return status == Status::graded && score >= max_score &&
           (max_score > 0 || all_of(findings, [](const Finding& finding) { return finding.is_advice; }));
}

bool StepGrade::awaits_marking() const {
    return status == Status::review && !findings.empty() &&
           all_of(findings, [](const Finding& finding) { return finding.kind == marking_kind; });
}

void StepGrade::add_up() {
    double total = 0, earned = 0;
    for (const ScorePart& part : parts) {
        total += part.weight;
        earned += part.weight * part.earned;
    }
    score = total > 0 ? rounded_score(max_score * earned / total) : 0;
    // Rounding must never turn a fault into full marks.
    if (earned < total && score >= max_score) score = rounded_score(std::max(0.0, max_score - 0.0001));
}

void StepGrade::reject(Status why, const std::vector<Diagnostic>& reasons) {
    status = why;
    const std::string kind = why == Status::unreadable ? "syntax" : keyword(why);
    for (const Diagnostic& reason : reasons) findings.push_back({kind, reason.message, reason.at});
}

double Grade::score() const { return rounding.applied_to(std::max(0.0, sum_of_steps()), max_score()); }

double Grade::sum_of_steps() const {
    double total = 0;
    for (const StepGrade& step : steps) total += step.score;
    return rounded_score(total);
}

double Grade::max_score() const {
    double total = 0;
    for (const StepGrade& step : steps) total += step.max_score;
    return rounded_score(total);
}

bool Grade::is_right() const {
    return all_of(steps,
                  [&](const StepGrade& step) { return step.is_right() || (step.max_score == 0 && max_score() > 0); });
}

Status Grade::status() const {
    return any_of(steps, [](const StepGrade& step) { return step.awaits_marking(); }) ? Status::review
                                                                                      : status_before_marking();
}

Status Grade::status_before_marking() const {
    if (all_of(steps, [](const StepGrade& step) { return step.awaits_marking(); })) return Status::review;
    const auto has = [&](Status status) {
        return any_of(steps, [&](const StepGrade& step) { return step.status == status && !step.awaits_marking(); });
    };
    if (has(Status::review)) return Status::review;
    if (has(Status::unreadable)) return has(Status::graded) ? Status::review : Status::unreadable;
    if (has(Status::graded)) return Status::graded;
    // A set that is asked for earns its points even where the grammar is missing.
    return score() > 0 ? Status::graded : Status::missing;
}

}  // namespace cfgrade
