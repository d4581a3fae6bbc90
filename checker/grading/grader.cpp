#include "checker/grading/grader.hpp"

#include "checker/forms/properties.hpp"
#include "checker/grading/doubts.hpp"
#include "checker/traces/trace_check.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/comments.hpp"
#include "model/notation/document.hpp"
#include "model/notation/foreign_files.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/markup/markup.hpp"
#include "model/notation/sections.hpp"
#include "model/reversal.hpp"
#include "model/text/decode.hpp"
#include "model/text/html_text.hpp"

namespace cfgrade {
namespace {

void reject(StepGrade& grade, Status status, const std::vector<Diagnostic>& problems) {
    grade.status = status;
    for (const Diagnostic& problem : problems) {
        grade.findings.push_back(
            {status == Status::unreadable ? "syntax" : keyword(status), problem.message, problem.at});
    }
}

void reject_as_missing(StepGrade& grade, Position at) {
    reject(grade, Status::missing, {{at, "no-answer"_message.with("step", grade.id)}});
}

TraceCheck check_trace(const TraceTask& task) {
    switch (task.step.task) {
        case Task::ambiguity: return check_ambiguity(task);
        case Task::cyk: return check_cyk(task);
        case Task::run: return check_run(task);
        case Task::shift_reduce: return check_shift_reduce(task);
        case Task::evaluate: return check_evaluation(task);
        default: return check_derivation(task);
    }
}

/// The lines that are no comments. A # that begins a row of columns is the bottom of a stack.
Lines trace_lines(Lines lines, const Exercise& exercise, Reading& remarks) {
    for (Line& line : lines) {
        if (line[0] == U'#' && line[1] != U'#' && (line.has(U"|") || line.has(U"  ")) &&
            !contains(exercise.terminals, "#"))
            line.chars[0] = U'⊥';
    }
    lines = without_comments(lines, Alphabet(concatenated(exercise.terminals, {"#", "-"})), remarks);
    return filtered(lines, [](const Line& line) { return !line.empty(); });
}

void grade_trace(const Exercise& exercise, const ExerciseStep& step, const Section& section, StepGrade& grade) {
    Reading remarks;
    const Lines lines = trace_lines(section.lines, exercise, remarks);
    // The blank answer lists a table's cells with nothing after their = signs.
    if (all_of(lines, [](const LocatedText& line) { return line.chars.ends_with(U'='); }))
        return reject_as_missing(grade, section.heading);
    const TraceCheck check = check_trace({exercise, step, lines});
    for (const Line& line : lines) grade.lines.add(line.number, check.taken.contains(line.number));
    remarks.lines = grade.lines;
    grade.notes = concatenated(remarks.all_notes(), check.notes);
    grade.as_read = check.as_read;
    const std::string name = keyword(step.task);
    grade.parts.push_back({name, 1, check.fault ? 0.0 : 1.0});
    if (!check.fault) return;
    grade.findings.push_back(exercise.feedback == Feedback::verdict
                                 ? Finding{name, "answer-wrong"_message}
                                 : Finding{name, check.fault->message, check.fault->at});
    if (exercise.feedback == Feedback::repair && !check.fault->correction.empty())
        grade.findings.back().details.push_back(check.fault->correction);
    if (check.right_reading)
        hold_for_review(check.right_reading->doubt, grade.max_score, check.right_reading->as_read, grade);
}

/// The last grammar under every heading meets all the requirements, and shows none of the way there.
void remark_on_pasting(const Exercise& exercise, Grade& grade) {
    std::vector<std::size_t> steps;
    for (std::size_t i = 0; i < exercise.steps.size(); ++i) {
        if (exercise.steps[i].task == Task::grammar) steps.push_back(i);
    }
    if (steps.size() < 2 || !exercise.grammar || exercise.has_secret_reference()) return;
    const std::optional<Grammar>& last = grade.steps[steps.back()].grammar;
    const auto is_last = [&](std::size_t i) {
        return last && grade.steps[i].grammar && have_same_rules(*grade.steps[i].grammar, *last);
    };
    if (!all_of(steps, is_last) || grade.steps[steps.back()].score == 0) return;
    for (const std::size_t i : part(steps, 0, steps.size() - 1)) {
        StepGrade& step = grade.steps[i];
        step.findings.push_back({"pasted", "pasted"_message, {}, !exercise.withhold_pasted});
        if (!exercise.withhold_pasted) continue;
        step.withheld = "withheld-for-pasting"_message;
        for (ScorePart& part : step.parts)
            part.earned = part.name == "language" || contains(exercise.steps[i].require, part.name) ? 0 : part.earned;
    }
}

class Grader {
public:
    explicit Grader(const Exercise& exercise)
        : exercise_(exercise),
          languages_(exercise),
          terminals_(concatenated(exercise.terminals, exercise.marks ? Names{reversal_mark} : Names{})) {}

    /// Throws InputError if the file as a whole cannot be read.
    void grade(std::string_view bytes, Grade& grade) {
        Decoded decoded = decode(bytes);
        if (!decoded.guess.empty()) grade.notes.push_back({{}, decoded.guess});
        const DocumentKind kind = kind_of(decoded.text);
        grade.source = kind == DocumentKind::html ? html_to_text(decoded.text) : std::move(decoded.text);
        if (kind == DocumentKind::exercise) throw InputError("exercise-as-answer"_message);
        if (kind == DocumentKind::json || kind == DocumentKind::jflap) {
            const ExerciseStep& step = exercise_.steps[0];
            if (exercise_.steps.size() > 1 || (step.task != Task::grammar && step.task != Task::automaton)) {
                throw InputError("file-for-one-step"_message);
            }
            return guarded(grade.steps[0], [&] {
                grade_reading(step, read_document(grade.source, options_for(step)), {}, grade.steps[0]);
            });
        }
        refuse_foreign_text(grade.source);
        const Sections sections =
            split_sections(plain_lines(grade.source, Alphabet(terminals_)),
                           mapped(exercise_.steps, [](const ExerciseStep& step) { return step.id; }));
        append(grade.notes, sections.notes);
        for (std::size_t i = 0; i < exercise_.steps.size(); ++i)
            guarded(grade.steps[i], [&] { grade_section(exercise_.steps[i], sections.of_step[i], grade.steps[i]); });
    }

private:
    /// A step that cannot be read does not cost the others.
    template <class Work>
    static void guarded(StepGrade& grade, Work work) {
        try {
            work();
        } catch (const InputError& error) {
            reject(grade, Status::unreadable, error.problems());
        } catch (const TooLarge& error) {
            reject(grade, Status::unreadable, {{{}, "past-a-limit"_message.with("cause", error.message())}});
        }
    }

    [[nodiscard]] ReadOptions options_for(const ExerciseStep& step) const {
        return {step.task == Task::automaton ? exercise_.terminals : terminals_, true,
                required_acceptance(step.require)};
    }

    void grade_section(const ExerciseStep& step, const Section& section, StepGrade& grade) {
        if (!section.errors.empty()) throw InputError(section.errors);
        if (step.task != Task::grammar && step.task != Task::automaton)
            return grade_trace(exercise_, step, section, grade);
        const auto read = step.task == Task::automaton ? read_automaton : read_grammar;
        Reading reading = read(section.lines, options_for(step));
        if (!reading.errors.empty() && is_of_the_other_kind(step, section.lines))
            reading.errors = {{section.lines[0].place(), wrong_kind(step)}};
        if (!section.sequel.empty()) {
            Reading longer = read(concatenated(section.lines, section.sequel), options_for(step));
            reading.doubt({section.sequel[0].place(), "guess-heading-ends-step"_message.with("step", step.id),
                           "with-the-sequel"_message, "move-the-heading"_message.with("step", step.id), false,
                           std::move(longer.grammar), std::move(longer.automaton)});
        }
        add_asks_from_lead_in(step, section, reading);
        grade_reading(step, reading, section.heading, grade);
    }

    void add_asks_from_lead_in(const ExerciseStep& step, const Section& section, Reading& reading) const {
        const std::vector<Ask> lacking = filtered(step.ask, [&](Ask ask) { return !reading.stated.contains(ask); });
        if (lacking.empty() || section.lead_in.empty()) return;
        for (const auto& [ask, stated] : read_grammar(section.lead_in, options_for(step)).stated) {
            if (!contains(lacking, ask)) continue;
            reading.stated.emplace(ask, stated);
            reading.note(stated.at, "ask-above-heading"_message.with("ask", keyword(ask)));
        }
    }

    [[nodiscard]] bool is_of_the_other_kind(const ExerciseStep& step, const Lines& lines) const {
        if (step.task == Task::grammar) return looks_like_automaton(lines);
        return !looks_like_automaton(lines) && read_grammar(lines, options_for(step)).grammar.has_value();
    }

    static Message wrong_kind(const ExerciseStep& step) {
        return step.task == Task::grammar ? "automaton-for-grammar"_message : "grammar-for-automaton"_message;
    }

    void grade_reading(const ExerciseStep& step, const Reading& reading, Position heading, StepGrade& grade) {
        grade.notes = reading.all_notes();
        grade.lines = reading.lines;
        const std::optional<LanguageSteps> before = reading.doubts.empty() ? std::nullopt : std::optional(languages_);
        if (reading.errors.empty()) {
            if (reading.grammar.has_value() != (step.task == Task::grammar)) throw InputError(wrong_kind(step));
            grade.as_read = as_read(reading);
            languages_.grade(step, reading, grade);
            grade.grammar = reading.grammar;
            grade.automaton = reading.automaton;
        } else {
            if (reading.is_blank && grade.notes.empty()) {
                reject_as_missing(grade, heading);
            } else {
                reject(grade, Status::unreadable, reading.errors);
            }
            languages_.grade_asks_alone(step, reading, grade);
        }
        if (before) weigh_doubts(*before, step, reading, grade);
    }

    const Exercise& exercise_;
    LanguageSteps languages_;
    Names terminals_;
};

Grade blank_grade(const Exercise& exercise) {
    const auto blank = [](const ExerciseStep& step) {
        return StepGrade{.id = step.id, .max_score = rounded_score(step.points)};
    };
    return {exercise.title, exercise.student, exercise.feedback, mapped(exercise.steps, blank), {}, {}};
}

}  // namespace

Grade grade_answer(const Exercise& exercise, std::string_view bytes) {
    Grader grader(exercise);
    Grade grade = blank_grade(exercise);
    try {
        grader.grade(bytes, grade);
    } catch (const InputError& error) {
        for (StepGrade& step : grade.steps) reject(step, Status::unreadable, error.problems());
    }
    for (StepGrade& step : grade.steps) step.add_up();
    remark_on_pasting(exercise, grade);
    for (StepGrade& step : grade.steps) {
        step.add_up();
    }
    return grade;
}

Grade ungraded(const Exercise& exercise, Status status, const Message& reason) {
    Grade grade = blank_grade(exercise);
    for (StepGrade& step : grade.steps) {
        reject(step, status, {{{}, reason}});
    }
    return grade;
}

Exercise parse_exercise(std::string_view bytes, const std::string& name, std::vector<Diagnostic>* notes) {
    Decoded decoded;
    try {
        decoded = decode(bytes);
        if (notes != nullptr && !decoded.guess.empty()) notes->push_back({{}, decoded.guess});
        return read_exercise(decoded.text, property_names(), notes);
    } catch (const InputError& error) {
        throw error.in_file(name, decoded.text);
    }
}

}  // namespace cfgrade
