#include "checker/grading/language_steps.hpp"

#include "checker/feedback/explanation.hpp"
#include "checker/feedback/mistakes.hpp"
#include "checker/forms/properties.hpp"
#include "checker/grading/asks.hpp"
#include "checker/grading/fairness.hpp"
#include "model/containers.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

Finding call_for_review(const Verdict& verdict, const Effort& effort) {
    const Message reason = verdict.kind == Verdict::Kind::undecided
                               ? "budget-ran-out"_message.with("needed", effort.min_length)
                               : "untested-rules"_message.with("count", verdict.untested_rules);
    return {"review", reason.with("length", verdict.length)};
}

/// Scores each requirement and remarks on the advised ones. Returns the requirements that are met.
Names check_requirements(const Exercise& exercise, const ExerciseStep& step, const Reading& reading, StepGrade& grade) {
    Names met;
    for (const std::string& name : concatenated(step.require, filtered(step.advise, [&](const std::string& advised) {
                                                    return !contains(step.require, advised);
                                                }))) {
        const Evidence evidence = reading.grammar ? check_property(name, *reading.grammar, exercise.conventions)
                                                  : check_property(name, reading.automaton.value());
        const bool is_required = contains(step.require, name);
        for (Finding& finding : explain_violations(name, evidence, exercise.feedback)) {
            finding.is_advice = !is_required;
            grade.findings.push_back(std::move(finding));
        }
        if (!is_required) continue;
        grade.parts.push_back(
            {name, step.weight(name), evidence.holds() ? 1.0 : 0.0,
             evidence.checked_length ? "share-searched"_message.with("length", *evidence.checked_length) : Message{}});
        if (evidence.holds()) met.push_back(name);
    }
    return met;
}

}  // namespace

LanguageSteps::LanguageSteps(const Exercise& exercise)
    : exercise_(exercise),
      target_(language_of(exercise)),
      options_{exercise.effort, !exercise.conventions.keep_epsilon} {}

std::vector<const Grammar*> LanguageSteps::sources() const {
    std::vector<const Grammar*> all;
    if (exercise_.grammar && !exercise_.has_secret_reference()) all.push_back(&*exercise_.grammar);
    for (const Grammar& grammar : credited_) all.push_back(&grammar);
    return all;
}

bool LanguageSteps::has_done_the_work(const ExerciseStep& step, const Reading& reading) const {
    if (const auto& grammar = reading.grammar) {
        return all_of(sources(), [&](const Grammar* source) {
            return makes_progress(*source, *grammar, step.require, exercise_.conventions);
        });
    }
    if (!exercise_.automaton || exercise_.has_secret_reference()) return true;
    const Names work = filtered(
        step.require, [&](const std::string& name) { return !check_property(name, *exercise_.automaton).holds(); });
    return work.empty() || any_of(work, [&](const std::string& name) {
               return check_property(name, reading.automaton.value()).holds();
           });
}

ScorePart LanguageSteps::judge_grammar(const ExerciseStep& step, const Language& answer, const Names& met,
                                       const Verdict& verdict, StepGrade& grade) {
    const std::vector<const Grammar*> earlier = sources();
    const Grammar* source = earlier.empty() ? nullptr : earlier.back();
    const std::optional<Verdict> with_own =
        nearly_right_ ? std::optional(compare(*nearly_right_, answer, options_)) : std::nullopt;
    if (with_own && with_own->passes()) {
        grade.findings.insert(grade.findings.begin(), {"follow-through", "follow-through"_message, {}, true});
        return {"language", step.weight("language"), 1, "share-follows"_message};
    }
    const auto mend = [&](const Language& language, const Names& properties, const Witness& witness) {
        return answer.marks ? std::nullopt
                            : find_repair({language, exercise_.terminals, properties, exercise_.conventions, options_},
                                          answer.grammar, witness);
    };
    const std::optional<Repair> full = mend(target_, step.require, verdict.witness);
    // A repair that leaves other faults alone is not offered, but it shows that the language is nearly right.
    std::optional<Repair> partial = full;
    if (!partial && met.size() < step.require.size()) partial = mend(target_, met, verdict.witness);
    Finding finding = explain_grammar({exercise_, target_, answer, verdict.witness}, source, partial);
    if (!full) finding.repair.reset();
    grade.findings.insert(grade.findings.begin(), std::move(finding));
    if (!partial && with_own && with_own->kind == Verdict::Kind::different && nearly_right_)
        partial = mend(*nearly_right_, met, with_own->witness);
    const bool is_near = partial && exercise_.near_miss > 0 && is_near_miss(source, answer.grammar, *partial);
    return {"language", step.weight("language"), is_near ? exercise_.near_miss : 0,
            is_near ? "share-near-miss"_message : Message{}};
}

void LanguageSteps::grade(const ExerciseStep& step, const Reading& reading, StepGrade& grade) {
    if (reading.automaton && can_flip(*reading.automaton) && reading.automaton->flips > exercise_.marks.value_or(0)) {
        throw InputError(exercise_.marks ? "too-many-flips"_message.with("count", *exercise_.marks)
                                         : "no-flips-allowed"_message);
    }
    const Language answer =
        reading.grammar ? language_of(*reading.grammar, exercise_.marks) : language_of(reading.automaton.value());
    if (answer.marks && reading.grammar && most_marks(*reading.grammar) != answer.marks) {
        grade.notes.push_back({{}, "marks-bounded"_message.with("count", *answer.marks)});
    }
    const Verdict verdict = compare(target_, answer, options_);
    const Names met = check_requirements(exercise_, step, reading, grade);
    const std::vector<const Grammar*> earlier = sources();
    Finding* useless = first_where(
        grade.findings, [](const Finding& finding) { return finding.kind == "reduced" || finding.kind == "proper"; });
    if (useless != nullptr && !earlier.empty() && exercise_.feedback >= Feedback::hint) {
        if (const std::optional<Mistake> mistake = diagnose_useless_order(*earlier.back(), answer.grammar)) {
            useless->details.push_back(mistake->hint);
            useless->mistake = mistake->name;
        }
    }

    ScorePart language{"language", step.weight("language"), verdict.passes() ? 1.0 : 0.0};
    if (verdict.kind == Verdict::Kind::different && reading.grammar) {
        language = judge_grammar(step, answer, met, verdict, grade);
    } else if (verdict.kind == Verdict::Kind::different && reading.automaton) {
        grade.findings.insert(grade.findings.begin(),
                              explain_automaton({exercise_, target_, answer, verdict.witness}, *reading.automaton));
    } else if (!verdict.passes()) {
        grade.findings.insert(grade.findings.begin(), call_for_review(verdict, exercise_.effort));
        grade.status = Status::review;
    }
    grade.parts.insert(grade.parts.begin(), language);
    grade.language = verdict;
    grade.language->proof = nullptr;
    if (exercise_.feedback == Feedback::verdict) grade.language->witness = {};

    if (language.earned == 0 && !met.empty()) {
        grade.withheld =
            grade.status == Status::review ? "withheld-for-review"_message : "withheld-for-language"_message;
    } else if (language.earned > 0 && met.size() < step.require.size() && !has_done_the_work(step, reading)) {
        grade.withheld = "withheld-for-no-work"_message;
    }
    const bool has_credit = language.earned > 0 && grade.withheld.empty();
    for (ScorePart& part : grade.parts) part.earned = has_credit ? part.earned : 0;
    grade_asks(step, reading, earlier, has_credit, exercise_.feedback, grade);
    if (!has_credit || !reading.grammar) return;
    credited_.push_back(answer.grammar);
    nearly_right_ = verdict.passes() ? std::nullopt : std::optional(answer);
}

void LanguageSteps::grade_asks_alone(const ExerciseStep& step, const Reading& reading, StepGrade& grade) const {
    if (step.ask.empty() || reading.stated.empty()) return;
    for (const std::string& name : concatenated({"language"}, step.require))
        grade.parts.push_back({name, step.weight(name), 0});
    grade_asks(step, reading, sources(), false, exercise_.feedback, grade);
}

}  // namespace cfgrade
