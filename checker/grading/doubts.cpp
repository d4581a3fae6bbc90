#include "checker/grading/doubts.hpp"

#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"

namespace cfgrade {

std::string as_read(const Reading& reading) {
    return reading.grammar ? echo_text(*reading.grammar)
                           : "// the top of the stack is on the left\n" + write_text(reading.automaton.value());
}

void hold_for_review(const Doubt& doubt, double other_score, std::string other_as_read, StepGrade& grade) {
    grade.status = Status::review;
    grade.other_reading = {doubt.other, doubt.settlement, other_score, std::move(other_as_read)};
    Finding finding{"review",
                    doubt.guess + " Read " + doubt.other + ", the answer would score more, so a person must decide.",
                    doubt.at};
    finding.details.push_back("If that is what you meant: " + doubt.settlement);
    grade.findings.insert(grade.findings.begin(), std::move(finding));
    std::erase_if(grade.notes, [&](const Diagnostic& note) { return note.message.starts_with(doubt.guess); });
}

void weigh_doubts(const LanguageSteps& steps, const ExerciseStep& step, const Reading& reading, StepGrade& grade) {
    grade.add_up();
    if (grade.is_right()) return;
    const Doubt* best = nullptr;
    StepGrade best_grade = {.id = grade.id, .score = grade.score};
    for (const Doubt& doubt : reading.doubts) {
        const Reading other{doubt.grammar, doubt.automaton, reading.marks, reading.stated};
        StepGrade trial{.id = grade.id, .max_score = grade.max_score};
        try {
            LanguageSteps(steps).grade(step, other, trial);
        } catch (const InputError&) {
            continue;
        } catch (const TooLarge&) {
            continue;
        }
        trial.add_up();
        // The sets that a step asks for are the same in every reading, and so say nothing about this one.
        const auto is_earned_or_asked = [&](const ScorePart& part) {
            return part.earned >= 1 || any_of(step.ask, [&](Ask ask) { return keyword(ask) == part.name; });
        };
        const bool is_plausible = !doubt.is_far_fetched || all_of(trial.parts, is_earned_or_asked);
        if (!is_plausible || trial.score <= best_grade.score) continue;
        best = &doubt;
        best_grade = std::move(trial);
        best_grade.as_read = as_read(other);
        if (best_grade.is_right()) break;
    }
    if (best != nullptr) hold_for_review(*best, best_grade.score, std::move(best_grade.as_read), grade);
}

}  // namespace cfgrade
