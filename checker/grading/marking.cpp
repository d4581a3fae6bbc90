#include "checker/grading/marking.hpp"

#include "model/answer/prose.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

void hand_to_the_marker(const Section& section, StepGrade& grade) {
    // It has lines if it shares a heading with the step before.
    const std::string text = section.prose.empty()
                                 ? join(mapped(section.lines, [](const Line& line) { return line.utf8(); }), "\n")
                                 : section.prose;
    grade.value = Prose{text};
    if (!text.empty()) grade.as_read = {"echo"_message.with("text", text)};
    if (grade.max_score == 0) return;
    grade.status = Status::review;
    grade.findings.push_back(
        {marking_kind, text.empty() ? "awaits-marking-without-text"_message : "awaits-marking"_message, {}, true});
}

void spare_the_marker_a_blank(Grade& grade) {
    const auto is_blank = [](const StepGrade& step) {
        const auto* prose = step.value.as<Prose>();
        return prose != nullptr ? prose->text.empty() : step.status == Status::missing;
    };
    if (!all_of(grade.steps, is_blank) || has_any_writing(grade.source)) return;
    for (StepGrade& step : grade.steps) {
        if (step.value.as<Prose>() == nullptr) continue;
        step.findings.clear();
        step.reject(Status::missing, {{{}, "no-answer"_message.with("step", step.id)}});
    }
}

Message rubric_line(const RubricItem& item) {
    return (item.points > 0 ? "rubric-adds"_message : "rubric-takes"_message)
        .with("points", item.points)
        .with("text", slot::Typeset{item.name});
}

}  // namespace cfgrade
