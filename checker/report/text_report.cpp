#include <fmt/format.h>

#include "checker/report/wording.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

enum class Colour { bold = 0, red = 31, green = 32, yellow = 33, cyan = 36 };

std::string painted(const std::string& text, Colour colour, const ReportOptions& options) {
    return options.use_colour ? fmt::format("\x1b[{};1m{}\x1b[0m", static_cast<int>(colour), text) : text;
}

std::string message_line(Position at, const char* severity, Colour colour, const std::string& message,
                         const ReportOptions& options) {
    std::string place = printable(shortened(options.file, 80));
    if (at.line > 0) place += ":" + std::to_string(at.line) + (at.column > 0 ? ":" + std::to_string(at.column) : "");
    return place + ": " + painted(severity + std::string(":"), colour, options) + " " + message + "\n";
}

std::string note_lines(const std::vector<Diagnostic>& notes, const ReportOptions& options) {
    std::string text;
    for (const Diagnostic& note : notes)
        text += message_line(note.at, "note", Colour::cyan, printable(note.message), options);
    return text;
}

}  // namespace

std::string notes_text(const Grade& grade, const ReportOptions& options) { return note_lines(grade.notes, options); }

std::string step_text(const Grade& grade, const StepGrade& step, const ReportOptions& options) {
    std::string text;
    for (const Finding& finding : step.findings) {
        text += message_line(finding.at, finding.is_advice ? "advice" : "error",
                             finding.is_advice ? Colour::yellow : Colour::red,
                             finding.message + " [" + finding.kind + "]", options);
        text += source_excerpt(grade.source, finding.at);
        for (const std::string& detail : detail_lines(finding)) text += "     = " + detail + "\n";
    }
    text += note_lines(step.notes, options);
    for (const std::string& line : {step.language ? agreement_text(*step.language) : "",
                                    step.is_right() && step.parts.size() < 2 ? "" : score_text(step)})
        text += line.empty() ? "" : line + "\n";
    if (!step.as_read.empty()) text += "Read as:\n" + indented(step.as_read, "    ");
    if (step.other_reading) text += other_reading_text(step) + ":\n" + indented(step.other_reading->as_read, "    ");
    return text;
}

std::string text_report(const Grade& grade, const ReportOptions& options) {
    constexpr std::size_t most_bytes = 30'000;
    std::string text = painted(summary_text(grade), Colour::bold, options) + "\n" + notes_text(grade, options);
    const std::size_t share = (most_bytes - std::min<std::size_t>(text.size(), 5'000)) / grade.steps.size() - 150;
    for (const StepGrade& step : grade.steps) {
        const Colour colour = step.is_right()                                   ? Colour::green
                              : step.score > 0 || step.status == Status::review ? Colour::yellow
                                                                                : Colour::red;
        text += "\n" + painted(step.id + ": " + outcome_text(step), colour, options) + ", " +
                points_text(step.score, step.max_score) + "\n" +
                first_lines(log_safe(indented(step_text(grade, step, options), "  ")), share);
    }
    return log_safe(text);
}

std::string markdown_report(const Grade& grade, const ReportOptions& options) {
    return "**" + points_text(grade.score(), grade.max_score()) + "**\n\n" +
           markdown_fence(text_report(grade, {options.file}));
}

}  // namespace cfgrade
