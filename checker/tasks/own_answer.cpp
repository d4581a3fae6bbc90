// A slip in the earlier answer is charged there and not again. But an answer that is far off may be a short cut, such
// as S → aabb, or may not suit the task at all; a person then decides what the work in it is worth.
#include "checker/tasks/own_answer.hpp"

#include "checker/forms/properties.hpp"
#include "checker/language/membership.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// A table is also made for a word outside the language.
bool lacks_the_word(const Exercise& exercise, const ExerciseStep& step) {
    return step.word && !step.task.may_ask_a_verdict && !memberships(exercise, {*step.word})[0];
}

bool has_a_solution(const Exercise& exercise, const ExerciseStep& step) {
    const TaskChecker& task = checker_for(step.task);
    try {
        if (task.require_a_solution != nullptr) task.require_a_solution(exercise, step);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

void grade_with_budget(const Submission& submission, const StepGrade& source, StepGrade& grade) {
    const ExerciseStep& step = submission.step;
    const TaskChecker& task = checker_for(step.task);
    const Exercise own = with_given(submission.exercise, source.value);
    const Submission in_own{own,
                            step,
                            submission.section,
                            nullptr,
                            submission.earlier_steps,
                            submission.purpose,
                            submission.choice,
                            submission.earlier_grades};
    // Whether the earlier answer suits this step would tell whether it is right.
    if (submission.purpose == Purpose::reading) return grade_submission(in_own, task.exact, grade);
    const auto hold = [&](const Message& reason) {
        grade.reject(Status::review, {{submission.section.heading, reason.with("step", step.of)}});
    };
    if (lacks_the_word(own, step)) {
        grade.parts.push_back({step.task.name, 1, 0});
        grade.findings.push_back(
            {step.task.name,
             "own-answer-lacks-the-word"_message.with("step", step.of).with("word", slot::Word{*step.word}),
             submission.section.heading});
        if (source.status == Status::review) hold("own-answer-is-held"_message);
        return;
    }
    if (!has_a_solution(own, step)) return hold("own-answer-does-not-suit"_message);
    grade_submission(in_own, task.exact, grade);
    if (grade.status != Status::graded) return;
    const bool earned_nothing =
        any_of(source.parts, [](const ScorePart& part) { return part.name == "language" && part.earned == 0; });
    const bool has_the_form =
        task.form.empty() || check_property(task.form, own.given.grammar(), own.conventions).holds();
    // A copy of the task has the right language, but outside CNF its CYK table is nearly empty.
    const bool is_far_off = source.language ? earned_nothing && (!source.language->passes() || !has_the_form)
                                            : source.score == 0 && source.max_score > 0;
    if (is_far_off && grade.score > 0) {
        for (ScorePart& part : grade.parts) part.earned = 0;
        hold("own-answer-is-far-off"_message);
    } else if (!grade.is_right() && (source.status == Status::review || !has_the_form)) {
        hold(has_the_form ? "own-answer-is-held"_message : "own-answer-does-not-suit"_message);
    }
}

}  // namespace

Exercise with_given(Exercise exercise, const Value& given) {
    exercise.given = given;
    exercise.key.reset();
    exercise.language.clear();
    return exercise;
}

void settle_source(const Exercise& exercise, ExerciseStep& step) {
    const std::string& form = checker_for(step.task).form;
    if (form.empty() || !step.of.empty() || !exercise.given.is_grammar() ||
        check_property(form, exercise.given.grammar(), exercise.conventions).holds())
        return;
    for (const ExerciseStep& earlier : exercise.steps) {
        if (earlier.id == step.id) break;
        if (contains(earlier.require, form)) step.of = earlier.id;
    }
}

void require_a_fitting_source(const Exercise& exercise, const ExerciseStep& step) {
    const std::string& form = checker_for(step.task).form;
    const ExerciseStep& source =
        *first_where(exercise.steps, [&](const ExerciseStep& each) { return each.id == step.of; });
    if (!form.empty() && !contains(source.require, form))
        throw InputError("source-must-require"_message.with("id", source.id).with("property", part_named(form)));
    if (step.task.needs_determinism && source.task.has_a_language() && !contains(source.require, "deterministic") &&
        !contains(source.require, "minimal"))
        throw InputError(
            "source-must-require"_message.with("id", source.id).with("property", part_named("deterministic")));
    if (source.operation != LanguageOperation::none) return;
    if (step.word && step.word->empty() && step.task.may_ask_a_verdict)
        throw InputError("no-table-for-epsilon"_message);
    if (!exercise.recipe && !exercise.key && lacks_the_word(exercise, step))
        throw InputError("word-outside-language"_message);
}

void grade_in_own_answer(const Submission& submission, const StepGrade& source, StepGrade& grade) {
    const Position heading = submission.section.heading;
    if (is_blank(submission))
        return grade.reject(Status::missing, {{heading, "no-answer"_message.with("step", grade.id)}});
    if (source.value.empty())
        return grade.reject(source.status == Status::review ? Status::review : Status::unreadable,
                            {{heading, "own-answer-missing"_message.with("step", source.id)}});
    try {
        grade_with_budget(submission, source, grade);
    } catch (const BudgetExhausted&) {
        grade.parts.clear();
        grade.reject(Status::review, {{heading, "own-answer-does-not-suit"_message.with("step", source.id)}});
    }
}

}  // namespace cfgrade
