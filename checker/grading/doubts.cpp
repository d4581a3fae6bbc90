#include "checker/grading/doubts.hpp"

#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"

namespace cfgrade {
namespace {

/// The grade that the other reading of a doubt would get, unless it is past a limit.
std::optional<StepGrade> trial_of(const Doubt& doubt, LanguageSteps steps, const ExerciseStep& step,
                                  const Reading& reading, double max_score) {
    const Reading other = other_reading(reading, doubt);
    StepGrade trial{.id = step.id, .max_score = max_score, .as_read = as_read(other)};
    try {
        steps.grade(step, other, trial);
    } catch (const InputError&) {
        return std::nullopt;
    } catch (const TooLarge&) {
        return std::nullopt;
    }
    trial.add_up();
    return trial;
}

/// The sets that a step asks for are the same in every reading, and so say nothing about this one.
bool is_right_apart_from_asks(const StepGrade& trial, const ExerciseStep& step) {
    return all_of(trial.parts, [&](const ScorePart& part) {
        return part.earned >= 1 || any_of(step.ask, [&](Ask ask) { return keyword(ask) == part.name; });
    });
}

}  // namespace

Reading other_reading(const Reading& reading, const Doubt& doubt) {
    return {doubt.grammar, doubt.automaton, reading.marks, reading.stated};
}

Echo as_read(const Reading& reading) {
    if (reading.grammar) return {"echo"_message.with("text", echo_text(*reading.grammar))};
    return {"echo-top-on-the-left"_message, "echo"_message.with("text", write_text(reading.automaton.value()))};
}

void hold_for_review(const Doubt& doubt, double other_score, Echo other_as_read, StepGrade& grade) {
    const Message reason = other_score > grade.score ? "doubt-scores-more"_message : "doubt-scores-less"_message;
    Finding finding{"review", reason.with("guess", doubt.guess).with("other", doubt.other), doubt.at};
    finding.details.push_back("if-you-meant-that"_message.with("settlement", doubt.settlement));
    grade.findings.insert(grade.findings.begin(), std::move(finding));
    grade.status = Status::review;
    grade.other_reading = {doubt.other, doubt.settlement, other_score, std::move(other_as_read), grade.score};
    std::erase_if(grade.notes, [&](const Diagnostic& note) {
        const SlotValue* guess = note.message.find("guess");
        return guess != nullptr && *guess == SlotValue(doubt.guess);
    });
}

const Doubt* weigh_doubts(const LanguageSteps& steps, const ExerciseStep& step, const Reading& reading,
                          StepGrade& grade) {
    grade.add_up();
    const Doubt* telling = nullptr;
    StepGrade best = {.score = grade.score};
    const WorkMeter meter;
    bool is_cut_short = false;
    const auto weigh = [&](const Doubt& doubt) -> std::optional<StepGrade> {
        if (static_cast<double>(meter.units()) <= budgets::doubts * steps.exercise().effort.budget)
            return trial_of(doubt, steps, step, reading, grade.max_score);
        if (!std::exchange(is_cut_short, true))
            grade.findings.insert(grade.findings.begin(), {"review", "doubts-not-weighed"_message});
        grade.status = Status::review;
        return std::nullopt;
    };
    for (const Doubt& doubt : reading.doubts) {
        if (best.score >= grade.max_score) break;
        std::optional<StepGrade> trial = weigh(doubt);
        if (!trial || trial->score <= best.score) continue;
        if (doubt.is_far_fetched && !is_right_apart_from_asks(*trial, step)) continue;
        telling = &doubt;
        best = std::move(*trial);
    }
    if (telling != nullptr) {
        hold_for_review(*telling, best.score, std::move(best.as_read), grade);
        return telling;
    }

    for (const Doubt& doubt : reading.doubts) {
        if (!doubt.may_flatter || grade.score == 0) continue;
        std::optional<StepGrade> trial = weigh(doubt);
        if (!trial || trial->score >= grade.score) continue;
        hold_for_review(doubt, trial->score, std::move(trial->as_read), grade);
        grade.parts = std::move(trial->parts);
        grade.withheld = "withheld-for-review"_message;
        return &doubt;
    }
    return nullptr;
}

}  // namespace cfgrade
