#include "checker/grader.hpp"

#include "checker/forms/properties.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/containers.hpp"
#include "model/notation/document.hpp"
#include "model/notation/foreign_files.hpp"
#include "model/notation/markup/markup.hpp"
#include "model/notation/sections.hpp"
#include "model/text/decode.hpp"
#include "model/text/html_text.hpp"

namespace cfgrade {
namespace {

/// The last grammar under every heading meets all the requirements, and shows none of the way there.
void remark_on_pasting(const Exercise& exercise, Grade& grade) {
    std::vector<std::size_t> steps;
    for (std::size_t i = 0; i < exercise.steps.size(); ++i) {
        if (exercise.steps[i].task.answer == Task::Answer::grammar) steps.push_back(i);
    }
    if (steps.size() < 2 || !exercise.grammar || exercise.has_secret_reference()) return;
    const std::optional<Grammar>& last = grade.steps[steps.back()].grammar;
    const auto is_last = [&](std::size_t i) {
        return last && grade.steps[i].grammar && have_same_rules(*grade.steps[i].grammar, *last);
    };
    if (!all_of(steps, is_last) || grade.steps[steps.back()].score == 0) return;
    for (const std::size_t i : subrange(steps, 0, steps.size() - 1)) {
        StepGrade& step = grade.steps[i];
        step.findings.push_back({"pasted", "pasted"_message, {}, !exercise.withhold_pasted});
        if (!exercise.withhold_pasted) continue;
        step.withheld = "withheld-for-pasting"_message;
        for (ScorePart& part : step.parts)
            part.earned = part.name == "language" || contains(exercise.steps[i].require, part.name) ? 0 : part.earned;
    }
}

/// A step that cannot be read does not cost the others.
void grade_step(const Submission& submission, StepGrade& grade) {
    try {
        if (!submission.section.errors.empty()) throw InputError(submission.section.errors);
        checker_for(submission.step.task).grade(submission, grade);
    } catch (const InputError& error) {
        grade.reject(Status::unreadable, error.problems());
    } catch (const TooLarge& error) {
        grade.reject(Status::unreadable, {{{}, "past-a-limit"_message.with("cause", error.message())}});
    }
}

/// Throws InputError if the file as a whole cannot be read.
void grade_file(const Exercise& exercise, std::string_view bytes, LanguageSteps& steps, Grade& grade) {
    Decoded decoded = decode(bytes);
    if (!decoded.guess.empty()) grade.notes.push_back({{}, decoded.guess});
    const DocumentKind kind = kind_of(decoded.text);
    grade.source = kind == DocumentKind::html ? html_to_text(decoded.text) : std::move(decoded.text);
    if (kind == DocumentKind::exercise) throw InputError("exercise-as-answer"_message);
    if (kind == DocumentKind::json || kind == DocumentKind::jflap) {
        if (exercise.steps.size() > 1 || !exercise.steps[0].task.has_a_language())
            throw InputError("file-for-one-step"_message);
        return grade_step({exercise, exercise.steps[0], {}, &grade.source, steps}, grade.steps[0]);
    }
    refuse_foreign_text(grade.source);
    const Sections sections = split_sections(plain_lines(grade.source, Alphabet(letters_of_rules(exercise))),
                                             mapped(exercise.steps, [](const ExerciseStep& step) { return step.id; }));
    append(grade.notes, sections.notes);
    for (std::size_t i = 0; i < exercise.steps.size(); ++i)
        grade_step({exercise, exercise.steps[i], sections.of_step[i], nullptr, steps}, grade.steps[i]);
}

Grade blank_grade(const Exercise& exercise) {
    const auto blank = [](const ExerciseStep& step) {
        return StepGrade{.id = step.id, .max_score = rounded_score(step.points)};
    };
    return {exercise.title, exercise.student, exercise.feedback, mapped(exercise.steps, blank), {}, {}};
}

}  // namespace

Grade grade_answer(const Exercise& exercise, std::string_view bytes) {
    LanguageSteps steps(exercise);
    Grade grade = blank_grade(exercise);
    try {
        grade_file(exercise, bytes, steps, grade);
    } catch (const InputError& error) {
        for (StepGrade& step : grade.steps) step.reject(Status::unreadable, error.problems());
    }
    for (StepGrade& step : grade.steps) step.add_up();
    remark_on_pasting(exercise, grade);
    for (StepGrade& step : grade.steps) step.add_up();
    return grade;
}

Grade ungraded(const Exercise& exercise, Status status, const Message& reason) {
    Grade grade = blank_grade(exercise);
    for (StepGrade& step : grade.steps) step.reject(status, {{{}, reason}});
    return grade;
}

Exercise parse_exercise(std::string_view bytes, const std::string& name, std::vector<Diagnostic>* notes) {
    Decoded decoded;
    try {
        decoded = decode(bytes);
        if (notes != nullptr && !decoded.guess.empty()) notes->push_back({{}, decoded.guess});
        return read_exercise(decoded.text, all_tasks(), property_names(), notes);
    } catch (const InputError& error) {
        throw error.in_file(name, decoded.text);
    }
}

}  // namespace cfgrade
