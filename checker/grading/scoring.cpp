#include "checker/grading/scoring.hpp"

namespace cfgrade {
namespace {

ScorePart language_part(const Standard& standard, const Judgement& judgement) {
    const double weight = standard.step.weight("language");
    if (judgement.follows_earlier_step) return {"language", weight, 1, "share-follows"_message};
    if (judgement.is_near_miss) return {"language", weight, standard.exercise.near_miss, "share-near-miss"_message};
    return {"language", weight, judgement.verdict.passes() ? 1.0 : 0.0};
}

ScorePart property_part(const ExerciseStep& step, const CheckedProperty& property) {
    ScorePart part{property.name, step.weight(property.name), property.evidence.holds() ? 1.0 : 0.0};
    if (const std::optional<int> length = property.evidence.checked_length)
        part.remark = "share-searched"_message.with("length", *length);
    return part;
}

Message why_withheld(const Judgement& judgement, Status status) {
    if (judgement.keeps_the_language()) return judgement.has_done_the_work ? Message{} : "withheld-for-no-work"_message;
    if (judgement.met.empty()) return {};
    return status == Status::review ? "withheld-for-review"_message : "withheld-for-language"_message;
}

}  // namespace

bool add_score(const Standard& standard, const Judgement& judgement, StepGrade& grade) {
    if (!judgement.verdict.passes() && judgement.verdict.kind != Verdict::Kind::different)
        grade.status = Status::review;
    grade.parts = {language_part(standard, judgement)};
    for (const CheckedProperty& property : judgement.properties) {
        if (property.is_required) grade.parts.push_back(property_part(standard.step, property));
    }
    grade.withheld = why_withheld(judgement, grade.status);
    if (judgement.keeps_the_language() && judgement.has_done_the_work) return true;
    for (ScorePart& part : grade.parts) part.earned = 0;
    return false;
}

}  // namespace cfgrade
