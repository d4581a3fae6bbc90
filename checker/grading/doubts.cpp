#include "checker/grading/doubts.hpp"

#include "model/budget.hpp"
#include "model/budgets.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/regular/regular_writer.hpp"

namespace cfgrade {
namespace {

/// The sets that a step asks for are the same in every reading, and so say nothing about this one.
bool is_right_apart_from_asks(const StepGrade& trial, const ExerciseStep& step) {
    return all_of(trial.parts, [&](const ScorePart& part) {
        return part.earned >= 1 || any_of(step.ask, [&](Ask ask) { return keyword(ask) == part.name; });
    });
}

void hold(Finding reason, StepGrade& grade) {
    grade.findings.insert(grade.findings.begin(), std::move(reason));
    grade.status = Status::review;
}

void hold_for(const Doubt& doubt, const StepGrade& other, StepGrade& grade) {
    const Message reason = other.score > grade.score ? "doubt-scores-more"_message : "doubt-scores-less"_message;
    Finding finding{"review", reason.with("guess", doubt.guess).with("other", doubt.other), doubt.at};
    finding.details.push_back("if-you-meant-that"_message.with("settlement", doubt.settlement));
    hold(std::move(finding), grade);
    grade.other_reading = {doubt.other, doubt.settlement, other.score, other.as_read, grade.score};
    std::erase_if(grade.notes, [&](const Diagnostic& note) {
        const SlotValue* guess = note.message.find("guess");
        return guess != nullptr && *guess == SlotValue(doubt.guess);
    });
}

void hold_for_what_is_unread(const Reading& reading, StepGrade& grade) {
    const Doubt* doubt =
        first_where(reading.doubts, [](const Doubt& each) { return each.kind == Doubt::Kind::unread; });
    if (doubt == nullptr || grade.status != Status::graded || grade.is_right()) return;
    hold({"review", "doubt-unread"_message.with("guess", doubt->guess), doubt->at}, grade);
    std::erase_if(grade.notes, [&](const Diagnostic& note) { return note.message == doubt->guess; });
}

}  // namespace

Reading other_reading(const Reading& reading, const Doubt& doubt) {
    return {.value = doubt.value, .echo = doubt.echo, .marks = reading.marks, .stated = reading.stated};
}

Echo as_read(const Reading& reading) {
    if (reading.value.is_grammar()) return {"echo"_message.with("text", echo_text(reading.value.grammar()))};
    if (reading.value.is_regex()) return {"echo"_message.with("text", regex_text(reading.value.regex()))};
    if (reading.value.is_finite_automaton())
        return {"echo"_message.with("text", write_table(reading.value.finite_automaton()))};
    if (!reading.value.is_automaton()) return reading.echo;
    return {"echo-top-on-the-left"_message, "echo"_message.with("text", write_text(reading.value.automaton()))};
}

const Doubt* weigh_doubts(const Reading& reading, const TrialGrading& trial, const Exercise& exercise,
                          const ExerciseStep& step, StepGrade& grade) {
    using Kind = Doubt::Kind;
    const WorkMeter meter;
    bool is_cut_short = false;
    const auto grade_of = [&](const Doubt& doubt) -> std::optional<StepGrade> {
        if (static_cast<double>(meter.units()) > budgets::doubts * exercise.effort.budget) {
            if (!std::exchange(is_cut_short, true)) hold({"review", "doubts-not-weighed"_message}, grade);
            return std::nullopt;
        }
        try {
            return trial(other_reading(reading, doubt));
        } catch (const InputError&) {
            return std::nullopt;
        } catch (const TooLarge&) {
            return std::nullopt;
        }
    };
    const Doubt* best_doubt = nullptr;
    StepGrade best = {.score = grade.score};
    for (const Doubt& doubt : reading.doubts) {
        if (best.score >= grade.max_score || doubt.kind == Kind::unread) continue;
        std::optional<StepGrade> other = grade_of(doubt);
        const bool must_be_right = doubt.kind != Kind::open && doubt.kind != Kind::convention;
        if (!other || other->score <= best.score || (must_be_right && !is_right_apart_from_asks(*other, step)))
            continue;
        best_doubt = &doubt;
        best = std::move(*other);
    }
    if (best_doubt != nullptr) {
        if (best_doubt->kind != Kind::convention) hold_for(*best_doubt, best, grade);
        return best_doubt;
    }
    for (const Doubt& doubt : reading.doubts) {
        if (doubt.kind != Kind::counted_working || grade.score == 0) continue;
        std::optional<StepGrade> other = grade_of(doubt);
        if (!other || other->score >= grade.score) continue;
        hold_for(doubt, *other, grade);
        grade.parts = std::move(other->parts);
        grade.withheld = "withheld-for-review"_message;
        return &doubt;
    }
    hold_for_what_is_unread(reading, grade);
    return nullptr;
}

}  // namespace cfgrade
