#include "checker/decisions/questions.hpp"
#include "checker/grader.hpp"
#include "checker/report/pictures.hpp"
#include "checker/report/report.hpp"
#include "checker/report/shown_grade.hpp"
#include "checker/student_key.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "web/engine/editor_lines.hpp"
#include "web/engine/subjects.hpp"

namespace cfgrade::web {
namespace {

Json finding_json(const ShownFinding& shown) {
    return {{"text", shown.text},
            {"line", shown.finding->at.line},
            {"isAdvice", shown.finding->is_advice},
            {"details", shown.details_and_repair()},
            {"pictures",
             mapped(shown.trees, [](const ParseTree& tree) { return tree_svg(tree, page_wording().phrases()); })}};
}

/// Where only verdicts are shown, this is said of a true no and of a false one alike, so that it gives nothing away.
bool lacks_evidence(const StepGrade& step, Feedback level) {
    const auto* decision = step.value.as<Decision>();
    if (step.status != Status::graded || decision == nullptr || decision->holds || !decision->evidence.empty())
        return false;
    const auto asks_for_it = [](const Finding& finding) {
        return finding.message.key() == ("evidence-missing"_message).key();
    };
    return level == Feedback::verdict || any_of(step.findings, asks_for_it);
}

Json result_json(const ShownStep& shown, Feedback level) {
    const StepGrade& step = *shown.grade;
    const bool has_a_witness =
        level >= Feedback::witness && step.language && step.language->kind == Verdict::Kind::different;
    return {{"id", step.id},
            {"status", keyword(step.status)},
            {"score", step.score},
            {"isRight", step.is_right()},
            {"awaitsMarking", step.awaits_marking()},
            {"outcome", shown.outcome},
            {"lacksEvidence", lacks_evidence(step, level)},
            {"points", shown.points},
            {"findings", mapped(shown.findings, finding_json)},
            {"remarks", without(Names{shown.agreement, shown.shares}, {""})},
            {"witness", has_a_witness ? Json(word_text(step.language->witness.word)) : Json()}};
}

}  // namespace

Json key_request(const Json& request) { return student_key(request.at("id")); }

/// What `cfgrade grade` prints.
Json report_request(const Json& request) {
    const Grade grade = grade_answer(exercise_in(request), bytes_in(request.at("bytes")));
    Json reports;
    for (const ReportFormat& format : report_formats())
        reports[format.name] = format.render(grade, {.phrases = page_wording().phrases()});
    return reports;
}

Json check_request(const Json& request) {
    Exercise exercise = exercise_in(request);
    exercise.set_feedback(from_keyword<Feedback>(request.value("feedback", "")).value_or(exercise.feedback));
    const Grade grade = in_editor_lines(grade_answer(exercise, request.at("answer").get<std::string>()), request);
    const ShownGrade shown(grade, page_wording().phrases());
    return {{"score", grade.score()},
            {"most", grade.max_score()},
            {"isRight", grade.is_right()},
            {"summary", shown.wording.say(total_message(grade))},
            {"steps", mapped(shown.steps, [&](const ShownStep& step) { return result_json(step, grade.feedback); })}};
}

}  // namespace cfgrade::web
