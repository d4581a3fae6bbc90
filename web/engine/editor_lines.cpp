#include "web/engine/editor_lines.hpp"

namespace cfgrade::web {
namespace {

void renumber(StepGrade& step, int heading, int count) {
    const auto line_of = [=](int line) { return line > heading && line <= heading + count ? line - heading : 0; };
    const auto reword = [&](Message& message) { message = message.with_lines(line_of); };
    for (Finding& finding : step.findings) {
        finding.at.line = line_of(finding.at.line);
        reword(finding.message);
        for (Message& detail : finding.details) reword(detail);
    }
    for (Diagnostic& note : step.notes) {
        note.at.line = line_of(note.at.line);
        reword(note.message);
    }
    for (Doubt& doubt : step.doubts) {
        doubt.at.line = line_of(doubt.at.line);
        for (Message* message : {&doubt.guess, &doubt.other, &doubt.settlement}) reword(*message);
    }
    const std::vector<int> passed_over = mapped(step.lines.passed_over, line_of);
    step.lines.passed_over = {passed_over.begin(), passed_over.end()};
}

}  // namespace

Grade in_editor_lines(Grade grade, const Json& request) {
    auto step = grade.steps.begin();
    for (const Json& place : request.value("places", Json::array()))
        renumber(*step++, place.at("heading"), place.at("lines"));
    return grade;
}

}  // namespace cfgrade::web
