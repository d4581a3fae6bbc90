#include "checker/grader.hpp"

#include "checker/forms/properties.hpp"
#include "checker/grading/cancelling.hpp"
#include "checker/grading/language_reading.hpp"
#include "checker/grading/marking.hpp"
#include "checker/grading/pasting.hpp"
#include "checker/ready_specs.hpp"
#include "checker/tasks/own_answer.hpp"
#include "model/answer/sections.hpp"
#include "model/containers.hpp"
#include "model/notation/document.hpp"
#include "model/notation/foreign_files.hpp"
#include "model/regular/operations.hpp"
#include "model/text/decode.hpp"
#include "model/text/html_text.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// How to go through an answer.
struct Pass {
    Purpose purpose;
    const ChosenReadings& chosen;

    [[nodiscard]] std::optional<ReadingChoice> choice_for(const ExerciseStep& step) const {
        return chosen.contains(step.id) ? std::optional(chosen.at(step.id)) : std::nullopt;
    }
};

/// A step that cannot be read does not cost the others.
void grade_step(const Submission& submission, const std::vector<StepGrade>& all, StepGrade& grade) {
    if (submission.step.task.is_marked_by_hand) return hand_to_the_marker(submission.section, grade);
    try {
        if (!submission.section.errors.empty()) throw InputError(submission.section.errors);
        const StepGrade* source =
            first_where(all, [&](const StepGrade& step) { return step.id == submission.step.of; });
        if (source != nullptr) return grade_in_own_answer(submission, *source, grade);
        grade_submission(submission, checker_for(submission.step.task).exact, grade);
    } catch (const InputError& error) {
        grade.reject(Status::unreadable, error.problems());
    } catch (const TooLarge& error) {
        if (!submission.step.task.has_a_language()) grade.as_read.clear();
        grade.reject(Status::unreadable, {{{}, "past-a-limit"_message.with("cause", error.message())}});
    }
}

/// What is left for the next step of the lines that a step was graded on.
Section left_over(Section section, const StepGrade& grade) {
    std::erase_if(section.lines, [&](const Line& line) {
        return line.empty() || line.number == section.heading.line ||
               (grade.status == Status::graded && grade.lines.taken.contains(line.number));
    });
    section.is_present = !section.lines.empty();
    return section;
}

/// Under a problem's heading, each step without one of its own reads what the step before it passed over. Where one
/// ends is then a guess, so a person sees whatever is not right.
void grade_problem(LanguageSteps& steps, std::span<const Section> sections, std::span<StepGrade> own,
                   const std::vector<StepGrade>& all, const Pass& pass) {
    const Exercise& problem = steps.exercise();
    std::size_t sharing = 1;
    Section rest;
    for (std::size_t i = 0; i < own.size(); ++i) {
        const bool shares = i == sharing && !sections[i].is_present && rest.is_present;
        const Section& section = shares ? rest : sections[i];
        const ExerciseStep& step = problem.steps[i];
        grade_step({problem, step, section, nullptr, steps, pass.purpose, pass.choice_for(step), own.first(i)}, all,
                   own[i]);
        own[i].add_up();
        if (i > 0 && !section.is_present && !step.task.has_a_language()) {
            // Its heading may be one that is not known, and then its answer is at the end of the step before.
            Section unclaimed = left_over(sections[i - 1], own[i - 1]);
            unclaimed.guess = {{}, "guess-step"_message.with("step", step.id)};
            StepGrade trial{.id = own[i].id, .max_score = own[i].max_score};
            grade_step({problem, step, unclaimed, nullptr, steps, pass.purpose, pass.choice_for(step), own.first(i)},
                       all, trial);
            if (trial.score > 0 && own[i - 1].status == Status::graded) own[i] = std::move(trial);
        }
        if (section.may_hold_later_steps) rest = left_over(section, own[i]);
        if (shares) ++sharing;
    }
    if (sharing == 1) return;
    const Names ids = mapped(own.first(sharing), [](const StepGrade& step) { return step.id; });
    for (StepGrade& step : own.first(sharing)) {
        if (!step.has_no_known_fault())
            step.reject(Status::review, {{sections[0].heading, "steps-under-one-heading"_message.with("steps", ids)}});
    }
}

/// Each problem reads the file anew, since its own terminals decide what is markup.
void grade_problems(const Exercise& exercise, std::deque<LanguageSteps>& steps, const Pass& pass, Grade& grade) {
    std::size_t place = 0;
    for (LanguageSteps& own : steps) {
        const Exercise& problem = own.exercise();
        const Sections sections =
            split_answer(grade.source, Alphabet(letters_of_rules(problem)), exercise, topic_of(problem));
        if (place == 0) append(grade.notes, sections.notes);
        const std::size_t count = problem.steps.size();
        grade_problem(own, std::span(sections.of_step).subspan(place, count),
                      std::span(grade.steps).subspan(place, count), grade.steps, pass);
        place += count;
    }
}

/// Throws InputError if the file as a whole cannot be read.
void grade_file(const Exercise& exercise, std::string_view bytes, std::deque<LanguageSteps>& steps, const Pass& pass,
                Grade& grade) {
    Decoded decoded = decode(bytes);
    if (!decoded.guess.empty()) grade.notes.push_back({{}, decoded.guess});
    const DocumentKind kind = kind_of(decoded.text);
    grade.source = kind == DocumentKind::html ? html_to_text(decoded.text) : std::move(decoded.text);
    if (kind == DocumentKind::exercise) throw InputError("exercise-as-answer"_message);
    if (kind == DocumentKind::json || kind == DocumentKind::jflap) {
        const Exercise& only = exercise.parts()[0];
        if (grade.steps.size() > 1 || !only.steps[0].task.has_a_language())
            throw InputError("file-for-one-step"_message);
        return grade_step(
            {only, only.steps[0], {}, &grade.source, steps[0], pass.purpose, pass.choice_for(only.steps[0])},
            grade.steps, grade.steps[0]);
    }
    const bool may_be_a_tree =
        trimmed(grade.source.substr(0, 200)).starts_with("digraph") &&
        !any_of(exercise.all_steps(), [](const ExerciseStep& step) { return step.task.has_a_language(); });
    if (!may_be_a_tree) refuse_foreign_text(grade.source, topic_of(exercise));
    grade_problems(exercise, steps, pass, grade);
    spare_the_marker_a_blank(grade);
}

Grade blank_grade(const Exercise& exercise) {
    const auto blank = [](const ExerciseStep& step) {
        return StepGrade{.id = step.id, .max_score = rounded_score(step.points)};
    };
    return {exercise.title,   exercise.student, exercise.feedback, mapped(exercise.all_steps(), blank), {}, {},
            exercise.rounding};
}

/// A step that nobody can solve is the instructor's fault, and must not become a student's 0.
void require_a_solution(const Exercise& exercise, const ExerciseStep& step) {
    const auto own = exercise.recipe ? nullptr : checker_for(step.task).require_a_solution;
    const auto require = step.of.empty() ? own : require_a_fitting_source;
    const auto refuse = [&](const Message& cause) {
        throw InputError("unsolvable"_message.with("id", step.id).with("cause", cause), step.at);
    };
    try {
        if (step.operation != LanguageOperation::none && !exercise.recipe)
            language_of(result_of(step.operation, exercise), {});
        if (require != nullptr) require(exercise, step);
    } catch (const InputError& error) {
        refuse(error.problems()[0].message);
    } catch (const TooLarge& error) {
        refuse(error.message());
    } catch (const BudgetExhausted&) {
        refuse("too-long-to-parse"_message);
    }
}

Grade go_through(const Exercise& exercise, std::string_view bytes, const Pass& pass) {
    if (exercise.is_a_spec()) throw InputError("only-a-spec"_message);
    std::deque<LanguageSteps> steps(exercise.parts().begin(), exercise.parts().end());
    Grade grade = blank_grade(exercise);
    try {
        grade_file(exercise, bytes, steps, pass, grade);
    } catch (const InputError& error) {
        for (StepGrade& step : grade.steps) step.reject(Status::unreadable, error.problems());
    }
    return grade;
}

}  // namespace

Grade read_answer(const Exercise& exercise, std::string_view bytes) {
    Grade grade = go_through(exercise, bytes, {Purpose::reading, {}});
    for (StepGrade& step : grade.steps) {
        if (step.status == Status::review) step.status = Status::graded;
        if (step.status != Status::unreadable) step.findings.clear();
        step.parts.clear();
    }
    return grade;
}

Grade grade_answer(const Exercise& exercise, std::string_view bytes, const ChosenReadings& chosen) {
    Grade grade = go_through(exercise, bytes, {Purpose::grading, chosen});
    for (StepGrade& step : grade.steps) step.add_up();
    cancel_by_wrong_yeses(exercise, grade.steps);
    std::span<StepGrade> rest(grade.steps);
    for (const Exercise& problem : exercise.parts()) {
        remark_on_pasting(problem, rest.first(problem.steps.size()));
        rest = rest.subspan(problem.steps.size());
    }
    return grade;
}

Grade ungraded(const Exercise& exercise, Status status, const Message& reason) {
    Grade grade = blank_grade(exercise);
    for (StepGrade& step : grade.steps) step.reject(status, {{{}, reason}});
    return grade;
}

void require_solutions(const Exercise& problem) {
    for (const ExerciseStep& step : problem.steps) require_a_solution(problem, step);
}

Exercise parse_exercise(std::string_view bytes, const std::string& name, std::vector<Diagnostic>* notes, Steps steps) {
    Decoded decoded;
    try {
        decoded = decode(bytes);
        if (notes != nullptr && !decoded.guess.empty()) notes->push_back({{}, decoded.guess});
        Exercise exercise = read_exercise(decoded.text, {all_tasks(), property_names(), ready_specs()}, notes);
        for (Exercise& problem : exercise.parts()) {
            for (ExerciseStep& step : problem.steps) settle_source(problem, step);
            if (steps == Steps::solvable) require_solutions(problem);
        }
        return exercise;
    } catch (const InputError& error) {
        throw error.in_file(name, decoded.text);
    }
}

}  // namespace cfgrade
