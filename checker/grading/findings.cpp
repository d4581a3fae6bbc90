#include "checker/grading/findings.hpp"

#include "checker/feedback/explanation.hpp"
#include "checker/feedback/mistakes.hpp"
#include "checker/grading/regular_findings.hpp"
#include "model/containers.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

Finding call_for_review(const Verdict& verdict, const Effort& effort) {
    const Message reason = verdict.kind == Verdict::Kind::undecided
                               ? "budget-ran-out"_message.with("needed", effort.min_length)
                               : "untested-rules"_message.with("count", verdict.untested_rules);
    return {"review", reason.with("length", verdict.length)};
}

std::vector<Finding> findings_on_language(const Standard& standard, const Reading& reading,
                                          const Judgement& judgement) {
    if (judgement.verdict.kind == Verdict::Kind::undecided && standard.target.key != nullptr &&
        standard.target.key->digest)
        return {{"review", "key-has-no-witness"_message}};
    if (judgement.verdict.kind == Verdict::Kind::undecided && reading.value.is_regular())
        return {{"review", "too-many-subsets-to-compare"_message.with("length", judgement.verdict.length)}};
    if (judgement.verdict.kind != Verdict::Kind::different)
        return {call_for_review(judgement.verdict, standard.exercise.effort)};
    if (judgement.follows_earlier_step)
        return {{.kind = "follow-through", .message = "follow-through"_message, .is_advice = true}};
    const Difference difference{standard.exercise, standard.target, judgement.answer, judgement.verdict.witness,
                                judgement.remedy};
    if (reading.value.is_regular()) return explain_regular(difference, reading.value);
    return reading.value.is_automaton() ? std::vector{explain_automaton(difference, reading.value.automaton())}
                                        : explain_grammar(difference);
}

void add_useless_order(const Grammar& source, const Grammar& answer, std::vector<Finding>& findings) {
    Finding* useless = first_where(
        findings, [](const Finding& finding) { return finding.kind == "reduced" || finding.kind == "proper"; });
    if (useless == nullptr) return;
    if (const std::optional<Mistake> mistake = diagnose_useless_order(source, answer)) {
        useless->details.push_back(mistake->hint);
        useless->mistake = mistake->name;
    }
}

/// A proof would show a secret reference, and a witness is more than a bare verdict.
Verdict redacted(Verdict verdict, Feedback level) {
    verdict.proof = nullptr;
    if (level == Feedback::verdict) verdict.witness = {};
    return verdict;
}

}  // namespace

void add_findings(const Standard& standard, const Reading& reading, const Judgement& judgement, StepGrade& grade) {
    const Feedback level = standard.exercise.feedback;
    const std::optional<int> marks = judgement.answer.marks;
    grade.language = redacted(judgement.verdict, level);
    if (marks && reading.value.is_grammar() && most_marks(reading.value.grammar()) != marks)
        grade.notes.push_back({{}, "marks-bounded"_message.with("count", *marks)});
    if (!judgement.verdict.passes()) append(grade.findings, findings_on_language(standard, reading, judgement));
    for (const CheckedProperty& property : judgement.properties) {
        for (Finding& finding : explain_violations(property.name, property.evidence, level)) {
            finding.is_advice = !property.is_required;
            grade.findings.push_back(std::move(finding));
        }
    }
    if (standard.source() != nullptr && level >= Feedback::hint && !reading.value.is_regular())
        add_useless_order(*standard.source(), judgement.answer.grammar, grade.findings);
}

}  // namespace cfgrade
