#include "checker/grading/submission.hpp"

#include "checker/grading/doubts.hpp"
#include "checker/grading/language_reading.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/content_lines.hpp"
#include "model/answer/lexemes.hpp"
#include "model/answer/whole_names.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

void reject_as_missing(const Submission& submission, StepGrade& grade) {
    grade.reject(Status::missing, {{submission.section.heading, "no-answer"_message.with("step", grade.id)}});
}

std::vector<Finding> findings_on(const TraceCheck& checked, const TraceCheck::Fault& first, const TraceTask& task) {
    std::vector<TraceCheck::Fault> faults = concatenated({first}, checked.other_faults);
    // Where most of a trace is wrong, its rows can be lined up in many ways.
    for (const Position& at :
         checked.credit.share >= 0.5 ? subrange(checked.credit.slips, 1) : std::vector<Position>{}) {
        if (std::tie(at.line, at.column) > std::tie(first.at.line, first.at.column))
            faults.push_back({at, "another-slip"_message});
    }
    const Feedback level = task.exercise.feedback;
    std::vector<Finding> findings;
    std::vector<Message> said;
    for (const TraceCheck::Fault& fault : subrange(faults, 0, limits::named_faults)) {
        Finding& finding = findings.emplace_back(Finding{task.step.task.name, fault.message, fault.at});
        if (level >= Feedback::hint) finding.details = without(fault.hints, said);
        append(said, finding.details);
        if (level == Feedback::repair && !fault.correction.empty()) finding.details.push_back(fault.correction);
    }
    if (faults.size() > findings.size())
        findings.back().details.push_back("more-faults"_message.with("count", faults.size() - findings.size()));
    return findings;
}

void add_check(const TraceTask& task, const TraceCheck& checked, StepGrade& grade) {
    const Exercise& exercise = task.exercise;
    const std::string& name = task.step.task.name;
    if (checked.lacks_the_key) {
        grade.status = Status::review;
        grade.findings.push_back({marking_kind, "graded-after-hand-in"_message, {}, true});
        return;
    }
    const TraceCredit credit = exercise.near_miss > 0 || checked.credit.share < 0 ? checked.credit : TraceCredit{};
    if (!checked.as_read.empty()) grade.as_read = checked.as_read;
    grade.is_nearly_right = checked.is_nearly_right && (credit.share > 0 || !checked.fault);
    grade.parts.push_back({name, 1, checked.fault ? credit.share : 1.0, credit.remark});
    if (!checked.follow_through.empty())
        grade.findings.push_back({.kind = "follow-through", .message = checked.follow_through, .is_advice = true});
    if (!checked.fault) return;
    append(grade.findings, exercise.feedback == Feedback::verdict ? std::vector{Finding{name, "answer-wrong"_message}}
                                                                  : findings_on(checked, *checked.fault, task));
    if (!checked.needs_a_person.empty()) grade.reject(Status::review, {{{}, checked.needs_a_person}});
}

std::vector<const Value*> values_to_follow(const Submission& submission) {
    std::vector<const Value*> values;
    for (std::size_t i = 0; i < submission.earlier_grades.size(); ++i) {
        const StepGrade& earlier = submission.earlier_grades[i];
        if (earlier.is_nearly_right && submission.exercise.steps[i].of == submission.step.of)
            values.push_back(&earlier.value);
    }
    return values;
}

/// Gives the grade its parts and findings for a reading that has a value.
using Judging = std::function<void(const Reading&, LanguageSteps&, StepGrade&)>;

void grade_reading(const Submission& submission, const Reading& reading, const Judging& judge, LanguageSteps& steps,
                   StepGrade& grade) {
    const bool judges = submission.purpose == Purpose::grading;
    grade.notes = reading.all_notes();
    grade.lines = reading.lines;
    if (!judges) {
        grade.doubts = reading.doubts;
        grade.stated = reading.stated;
    }
    if (reading.errors.empty()) {
        grade.as_read = as_read(reading);
        if (judges) judge(reading, steps, grade);
        grade.value = reading.value;
    } else {
        const bool is_missing = reading.is_blank && grade.notes.empty() && reading.doubts.empty();
        is_missing ? reject_as_missing(submission, grade) : grade.reject(Status::unreadable, reading.errors);
        if (judges) steps.grade_asks_alone(submission.step, reading, grade);
    }
    grade.add_up();
}

void grade_with_doubts(const Submission& submission, Reading reading, const Judging& judge, StepGrade& grade) {
    doubt_pictures(submission.section.lines, reading);
    if (const Diagnostic& guess = submission.section.guess; !guess.message.empty())
        reading.doubt_without_reading(guess.at, guess.message);
    LanguageSteps& steps = submission.earlier_steps;
    if (submission.purpose == Purpose::reading || reading.doubts.empty())
        return grade_reading(submission, reading, judge, steps, grade);
    const LanguageSteps before = steps;
    const StepGrade blank = grade;
    const auto trial = [&](const Reading& other) {
        LanguageSteps own = before;
        StepGrade result = blank;
        grade_reading(submission, other, judge, own, result);
        return result;
    };
    grade_reading(submission, reading, judge, steps, grade);
    const StepGrade unweighed = submission.choice ? grade : StepGrade{};
    const Doubt* doubt = weigh_doubts(reading, trial, submission.exercise, submission.step, grade);
    const bool is_a_convention = doubt != nullptr && doubt->kind == Doubt::Kind::convention;
    if (!is_a_convention && submission.choice == ReadingChoice::first) grade = unweighed;
    if (doubt == nullptr || !(is_a_convention || submission.choice == ReadingChoice::other)) return;
    Reading other = other_reading(reading, *doubt);
    if (is_a_convention) {
        other.lines = reading.lines;
        if (!doubt->other.empty()) other.note({}, doubt->other);
        other.doubts = filtered(reading.doubts, [](const Doubt& each) { return each.kind == Doubt::Kind::unread; });
    }
    steps = before;
    grade = blank;
    grade_reading(submission, other, judge, steps, grade);
    weigh_doubts(other, trial, submission.exercise, submission.step, grade);
}

/// A list of the rules in an answer gives them new numbers, unless it only shows the order in which they are applied.
Reading read_under_either_numbering(const TraceTask& task, const ExactGrading& exact) {
    const auto read = [&](FormReader& reader) {
        return read_all_or_last_attempt(task.lines, [&](const Lines& part) {
            return exact.read({task.exercise, task.step, part, reader});
        });
    };
    FormReader renumbered(task.exercise);
    const std::set<int> list = renumbered.adopt_numbering(task.lines);
    if (list.empty()) return read(task.reader);
    Reading reading = read(renumbered);
    try {
        const Reading by_the_sheet = read(task.reader);
        if (by_the_sheet.echo == reading.echo) return reading;
        reading.doubt({.kind = Doubt::Kind::convention}, by_the_sheet);
    } catch (const InputError&) {
        // Then only the student's numbers fit.
    }
    reading.note({*list.begin(), 0}, "own-rule-numbers"_message);
    return reading;
}

/// A right answer that was misread mostly goes wrong where something unknown first appears.
void doubt_the_line_of_the_fault(const TraceTask& task, const ExactGrading& exact, Reading& reading) {
    std::map<int, std::string> unknown;
    NameSet seen;
    for (const Line& line : subrange(task.lines, 0, limits::trace_rows)) {
        if (!reading.lines.taken.contains(line.number)) continue;
        for (const std::string& text : unknown_texts_in(line, task.reader)) {
            if (seen.insert(lower_case(text)).second) unknown.emplace(line.number, text);
        }
    }
    const auto fault = unknown.empty() ? std::nullopt : exact.check(task, reading.value).fault;
    if (!fault || !unknown.contains(fault->at.line)) return;
    const bool may_show_the_line = task.exercise.feedback > Feedback::verdict;
    reading.doubts.push_back({.at = {may_show_the_line ? fault->at.line : 0, 0},
                              .guess = may_show_the_line
                                           ? "guess-text-is-a-remark"_message.with("text", unknown.at(fault->at.line))
                                           : "guess-some-text-is-a-remark"_message,
                              .kind = Doubt::Kind::unread,
                              .needs_no_note = true});
}

Lines content_of(const Submission& submission, Reading& remarks) {
    Lines lines = submission.section.lines;
    // A blank form lists the options in comments, which may look like an answer that was typed behind the slashes.
    if (submission.step.task.stands_alone)
        std::erase_if(lines, [](const Line& line) { return line.chars.starts_with(U"//"); });
    return content_lines(std::move(lines), submission.exercise, remarks);
}

void grade_exactly(const Submission& submission, const ExactGrading& exact, StepGrade& grade) {
    FormReader reader(submission.exercise);
    Reading remarks;
    Lines lines = content_of(submission, remarks);
    const bool has_words_as_terminals =
        any_of(submission.exercise.terminals, [](const std::string& name) { return name.size() > 1; });
    // In "id:yes", what follows the word is its verdict.
    if (has_words_as_terminals && submission.step.words.empty()) lines = without_lexemes(std::move(lines), reader);
    if (lines.empty()) {
        doubt_pictures(submission.section.lines, remarks);
        if (remarks.doubts.empty()) return reject_as_missing(submission, grade);
        throw InputError(remarks.doubts[0].guess, remarks.doubts[0].at);
    }
    if (exact.keeps_comments) {
        lines = with_whole_names(submission.section.lines, submission.exercise);
        remarks = {};
    }
    TraceTask task{submission.exercise, submission.step, lines, reader};
    Reading reading = read_under_either_numbering(task, exact);
    reading.notes = concatenated(remarks.notes, reading.notes);
    account_for_other_lines(lines, submission.exercise, reader, reading);
    task.earlier = values_to_follow(submission);
    if (submission.purpose == Purpose::grading && !exact.is_in_sentences && task.exercise.given.is_grammar())
        doubt_the_line_of_the_fault(task, exact, reading);
    const auto judge = [&](const Reading& read, LanguageSteps& steps, StepGrade& own) {
        add_check(task, exact.check(task, read.value), own);
        if (own.is_nearly_right && read.value.is_finite_automaton())
            steps.take_over(task.step, read.value.finite_automaton());
    };
    grade_with_doubts(submission, std::move(reading), judge, grade);
}

}  // namespace

void grade_submission(const Submission& submission, const ExactGrading& exact, StepGrade& grade) {
    if (exact.read != nullptr) return grade_exactly(submission, exact, grade);
    const ExerciseStep& step = submission.step;
    grade_with_doubts(
        submission,
        submission.document != nullptr ? read_language(submission.exercise, step, *submission.document)
                                       : read_language(submission.exercise, step, submission.section),
        [&](const Reading& reading, LanguageSteps& steps, StepGrade& own) { steps.grade(step, reading, own); }, grade);
}

bool is_blank(const Submission& submission) {
    Reading remarks;
    doubt_pictures(submission.section.lines, remarks);
    return content_of(submission, remarks).empty() && remarks.doubts.empty();
}

}  // namespace cfgrade
