// What a person needs to see of one answer, or of one file.
#include "checker/report/report.hpp"
#include "checker/report/shown_grade.hpp"
#include "classroom/formats/documents.hpp"
#include "generator/documents/sheets.hpp"
#include "model/containers.hpp"
#include "model/notation/document.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/decode.hpp"
#include "model/text/html_text.hpp"
#include "model/text/strings.hpp"
#include "web/engine/instructor/requests.hpp"
#include "web/engine/instructor/session.hpp"

namespace cfgrade::web {
namespace {

/// The text that the reader is given, or why there is none.
Json text_json(const std::string& name, const std::string& bytes) {
    try {
        const std::optional<DocumentText> document = document_text(bytes);
        const std::string text =
            decode(document ? document->text : without_canvas_heading(name, bytes), {session().value().encoding()})
                .text;
        return {{"text", kind_of(text) == DocumentKind::html ? html_to_text(text) : text}, {"trouble", ""}};
    } catch (const InputError& error) {
        return {{"text", ""}, {"trouble", page_wording().error(error)}};
    }
}

/// Its bytes are left for the page, which can show a picture and save any file.
Json shown_file(const std::string& name, const std::string& bytes) {
    write_file("out/file", bytes);
    return text_json(name, bytes);
}

/// Where mending is likely to begin.
int first_faulty_line(const Grade& grade) {
    for (const StepGrade& step : grade.steps) {
        for (const Finding& finding : step.findings) {
            if (step.status != Status::graded && !finding.is_advice && finding.at.line > 0) return finding.at.line;
        }
    }
    return 1;
}

Json readings_json(const ShownStep& step) {
    if (!step.other_reading) return {};
    const OtherReading& other = step.grade->other_reading.value();
    return {{"first", {{"asRead", step.as_read}, {"score", other.first_score}}},
            {"other", {{"asRead", step.other_reading->as_read}, {"score", other.score}}},
            {"description", step.other_reading->description}};
}

}  // namespace

Json review_request(const Json& request) {
    const std::size_t student = request.at("student");
    const JudgedStudent judged = session().value().judge(student, request.at("failure"));
    const ClassRun& run = session().value().run();
    const ChosenAnswer& answer = judged.answer;
    const GradeOrigin& origin = judged.result.row.origin;
    const ShownGrade shown(answer.grade, page_wording().phrases());
    const std::vector<ExerciseStep> steps = run.sample().all_steps();
    const auto step_json = [&](const ShownStep& step) {
        const ExerciseStep& own = steps.at(&step - shown.steps.data());
        return Json{{"id", step.grade->id},           {"status", keyword(step.grade->status)},
                    {"score", step.grade->score},     {"least", own.least_points()},
                    {"most", step.grade->max_score},  {"isMarkedByHand", own.task.is_marked_by_hand},
                    {"readings", readings_json(step)}};
    };
    const std::optional<std::string> mended = run.mended().of(student);
    return {{"handedIn", answer.file.bytes ? shown_file(answer.file.own_name, *answer.file.bytes) : Json()},
            {"entry", answer.file.name.empty() ? "" : run.pool().label(answer.file.source)},
            {"answerHash", std::to_string(origin.answer)},
            {"isFileInDoubt", judged.is_file_in_doubt},
            {"isOutdated", judged.has_stale_marks},
            {"hasLaterFiles", judged.has_later_files},
            {"mendedName", run.mended().name_for(student, run.roster())},
            {"mended", mended ? text_json("", *mended).at("text") : Json()},
            {"faultyLine", first_faulty_line(answer.grade)},
            {"steps", mapped(shown.steps, step_json)},
            {"overrides", marks_json(run, student)},
            {"report", html_report(answer.grade, {.phrases = judged.phrases})},
            {"sheet", sheet({SheetFormat::html, judged.phrases}, run.exercise_of(student))}};
}

Json peek_request(const Json& request) {
    const std::string name = request.at("file");
    const FilePool& pool = session().value().run().pool();
    for (std::size_t i = 0; i < pool.size(); ++i) {
        if (const auto bytes = file_within(name, pool.label(i), [&] { return pool.read(i); }))
            return shown_file(name, *bytes);
    }
    throw InputError("not-among-submissions"_message);
}

}  // namespace cfgrade::web
