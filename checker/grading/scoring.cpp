#include "checker/grading/scoring.hpp"

#include "model/containers.hpp"

namespace cfgrade {
namespace {

ScorePart language_part(const Standard& standard, const Judgement& judgement) {
    const double weight = standard.step.weight("language");
    if (judgement.follows_earlier_step) return {"language", weight, 1, "share-follows"_message};
    if (judgement.nearness > 0 && standard.exercise.near_miss > 0) {
        return {"language", weight, standard.exercise.near_miss,
                judgement.nearness == 1 ? "share-near-miss"_message : "share-wider-miss"_message};
    }
    return {"language", weight, judgement.verdict.passes() ? 1.0 : 0.0};
}

ScorePart property_part(const ExerciseStep& step, const CheckedProperty& property) {
    ScorePart part{property.name, step.weight(property.name), property.evidence.holds() ? 1.0 : 0.0};
    if (const std::optional<int> length = property.evidence.checked_length)
        part.remark = "share-searched"_message.with("length", *length);
    return part;
}

/// What the parts count for, and why if that is less than all.
std::pair<double, Message> worth_of_the_parts(const Standard& standard, const Judgement& judgement,
                                              const StepGrade& grade) {
    if (grade.status == Status::review) return {0, judgement.met.empty() ? Message{} : "withheld-for-review"_message};
    const auto is_whole = [](const ScorePart& part) { return part.earned == 1; };
    if (standard.exercise.near_miss == 0 && !all_of(grade.parts, is_whole))
        return {0, any_of(grade.parts, is_whole) ? "withheld-for-all-or-nothing"_message : Message{}};
    if (!judgement.keeps_the_language())
        return {0, judgement.met.empty() ? Message{} : "withheld-for-language"_message};
    if (judgement.work_done == 0) return {0, "withheld-for-no-work"_message};
    const double nearness = judgement.nearness > 0 ? judgement.nearness : 1;
    if (judgement.work_done < 1) return {judgement.work_done * nearness, "withheld-for-little-work"_message};
    return {nearness, nearness < 1 ? "withheld-for-wider-miss"_message : Message{}};
}

}  // namespace

bool add_score(const Standard& standard, const Judgement& judgement, StepGrade& grade) {
    if (!judgement.verdict.passes() && judgement.verdict.kind != Verdict::Kind::different)
        grade.status = Status::review;
    grade.parts = {language_part(standard, judgement)};
    for (const CheckedProperty& property : judgement.properties) {
        if (property.is_required) grade.parts.push_back(property_part(standard.step, property));
    }
    const auto [worth, reason] = worth_of_the_parts(standard, judgement, grade);
    grade.withheld = reason;
    for (ScorePart& part : grade.parts) part.earned *= worth;
    return worth > 0;
}

}  // namespace cfgrade
