#include "web/engine/editor_lines.hpp"

#include "web/engine/answer_sections.hpp"
#include "web/engine/subjects.hpp"

namespace cfgrade::web {
namespace {

struct EditorPlace {
    int heading, lines;

    [[nodiscard]] int line_of(int line) const { return line > heading && line <= heading + lines ? line - heading : 0; }
};

void renumber(StepGrade& step, EditorPlace place) {
    const auto line_of = [=](int line) { return place.line_of(line); };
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

/// A line such as "G1:" in another step's editor hands what follows to G1. Both steps then say so, in place of remarks
/// on lines that their editors do not have.
void point_out_headings(Grade& grade, const std::vector<Section>& sections, const std::vector<EditorPlace>& places) {
    for (std::size_t taker = 0; taker < places.size(); ++taker) {
        for (std::size_t giver = 0; giver < places.size(); ++giver) {
            const auto is_there = [&](const Line& line) { return places[giver].line_of(line.number) > 0; };
            const Line* heading = taker == giver ? nullptr : first_where(sections[taker].lines, is_there);
            if (heading == nullptr) continue;
            StepGrade &to = grade.steps[taker], &from = grade.steps[giver];
            to.notes.clear();
            to.doubts = {{{}, "page-heading-elsewhere"_message.with("step", from.id)}};
            from.doubts.push_back({{heading->number, 0}, "page-heading-here"_message.with("step", to.id)});
        }
    }
}

}  // namespace

Grade in_editor_lines(Grade grade, const Json& request) {
    const std::vector<EditorPlace> places = mapped(request.value("places", Json::array()), [](const Json& place) {
        return EditorPlace{place.at("heading"), place.at("lines")};
    });
    if (places.size() != grade.steps.size()) return grade;
    try {
        point_out_headings(grade, answer_sections(grade.source, exercise_in(request)), places);
    } catch (const InputError&) {
        // Every step says already why the file cannot be read.
    }
    for (std::size_t i = 0; i < places.size(); ++i) renumber(grade.steps[i], places[i]);
    return grade;
}

}  // namespace cfgrade::web
