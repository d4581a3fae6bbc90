#include "classroom/hand_ins/answer_file.hpp"

#include "checker/grader.hpp"
#include "classroom/formats/documents.hpp"
#include "classroom/system/pdf.hpp"
#include "model/text/decode.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

void hold_step(StepGrade& step, const Message& reason) {
    step.status = Status::review;
    step.findings.insert(step.findings.begin(), {"review", reason});
}

Grade held_unless_right(Grade grade, const Message& reason) {
    for (StepGrade& step : grade.steps) {
        if (!step.has_no_known_fault()) hold_step(step, reason);
    }
    return grade;
}

}  // namespace

std::string without_canvas_heading(const std::string& name, std::string_view bytes) {
    std::string page(bytes);
    if (name != "text.html" && !name.ends_with("_text.html")) return page;
    const std::size_t begin = page.find("<h1"), end = page.find("</h1>");
    return begin < end && end != std::string::npos ? page.erase(begin, end + 5 - begin) : page;
}

Grade grade_answer_file(const Exercise& exercise, const std::string& name, std::string_view bytes,
                        const FileOptions& options) {
    const bool is_pdf = looks_like_pdf(bytes) && !options.pdftotext.empty();
    std::optional<DocumentText> document;
    std::string converted;
    try {
        document = is_pdf ? DocumentText{pdf_text(options.pdftotext, bytes)} : document_text(bytes);
        if (!document && !options.encoding.empty() && !is_utf8(bytes))
            bytes = converted = decode(bytes, {options.encoding}).text;
    } catch (const InputError& error) {
        return ungraded(exercise, Status::unreadable, error.problems()[0].message);
    }
    if (!document) return grade_answer(exercise, without_canvas_heading(name, bytes), options.readings);
    Grade grade = grade_answer(exercise, document->text, options.readings);
    if (is_pdf) return held_unless_right(std::move(grade), "read-from-pdf"_message);
    return document->has_pictures ? held_unless_right(std::move(grade), "pictures-not-read"_message) : grade;
}

void hold_whole_grade(Grade& grade, const Message& reason) {
    for (StepGrade& step : grade.steps) step.status = Status::review;
    hold_step(grade.steps[0], reason);
}

}  // namespace cfgrade
