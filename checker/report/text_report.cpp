#include "checker/report/text_report.hpp"

#include <fmt/format.h>

#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

enum class Colour { bold = 0, red = 31, green = 32, yellow = 33, cyan = 36 };

Colour colour_of(const StepGrade& step) {
    if (step.is_right()) return Colour::green;
    return step.score > 0 || step.status == Status::review ? Colour::yellow : Colour::red;
}

class TextWriter {
public:
    TextWriter(const ShownGrade& shown, const std::string& file, bool use_colour)
        : shown_(shown), wording_(shown.wording), file_(printable(shortened(file, 80))), use_colour_(use_colour) {}

    [[nodiscard]] std::string report() const {
        constexpr std::size_t most_bytes = 30'000;
        std::string text = painted(shown_.summary, Colour::bold) + "\n" + notes(shown_.notes);
        const std::size_t share = (most_bytes - std::min<std::size_t>(text.size(), 5'000)) / shown_.steps.size() - 150;
        for (const ShownStep& step : shown_.steps) {
            text += "\n" + painted(step.grade->id + ": " + step.outcome, colour_of(*step.grade)) + ", " + step.points +
                    "\n";
            text += wording_.first_lines(log_safe(indented(body(step), "  ")), share);
        }
        return log_safe(text);
    }

    [[nodiscard]] std::string notes(const std::vector<ShownNote>& all) const {
        std::string text;
        for (const ShownNote& note : all) text += placed(note.at, "severity-note"_message, Colour::cyan, note.text);
        return text;
    }

    [[nodiscard]] std::string body(const ShownStep& step) const {
        std::string text;
        for (const ShownFinding& shown : step.findings) {
            const Finding& finding = *shown.finding;
            const std::string message = shown.text + " [" + finding.kind + "]";
            const bool is_a_note =
                finding.kind == "follow-through" || finding.kind == "override" || finding.kind == marking_kind;
            const Message mildly = is_a_note ? "severity-note"_message : "severity-advice"_message;
            text += finding.is_advice ? placed(finding.at, mildly, Colour::yellow, message)
                                      : placed(finding.at, "severity-error"_message, Colour::red, message);
            text += source_excerpt(shown_.grade.source, finding.at);
            for (const std::string& detail : shown.details_and_repair()) text += "     = " + detail + "\n";
        }
        text += notes(step.notes);
        if (!step.agreement.empty()) text += step.agreement + "\n";
        const bool shares_say_nothing = step.grade->is_right() && step.grade->parts.size() < 2;
        if (!step.shares.empty() && !shares_say_nothing) text += step.shares + "\n";
        // Beside a fault elsewhere, the echo of a step that is right and was read without a guess is in the way.
        const bool is_beside_the_point = step.grade->is_right() && step.notes.empty() && !shown_.grade.is_right();
        if (!step.as_read.empty() && !is_beside_the_point)
            text += wording_.say("read-as"_message) + ":\n" + indented(step.as_read, "    ");
        if (const auto& other = step.other_reading) text += other->heading + ":\n" + indented(other->as_read, "    ");
        return text;
    }

private:
    [[nodiscard]] std::string painted(const std::string& text, Colour colour) const {
        return use_colour_ ? fmt::format("\x1b[{};1m{}\x1b[0m", static_cast<int>(colour), text) : text;
    }

    /// In the form that compilers use, and editors can follow.
    [[nodiscard]] std::string placed(Position at, const Message& severity, Colour colour,
                                     const std::string& text) const {
        std::string place = file_;
        if (at.line > 0)
            place += ":" + std::to_string(at.line) + (at.column > 0 ? ":" + std::to_string(at.column) : "");
        return place + ": " + painted(wording_.say(severity) + ":", colour) + " " + text + "\n";
    }

    const ShownGrade& shown_;
    const Wording& wording_;
    std::string file_;
    bool use_colour_;
};

}  // namespace

std::string notes_text(const ShownGrade& shown, const std::string& file) {
    return TextWriter(shown, file, false).notes(shown.notes);
}

std::string step_text(const ShownGrade& shown, const ShownStep& step, const std::string& file) {
    return TextWriter(shown, file, false).body(step);
}

std::string text_report(const Grade& grade, const ReportOptions& options) {
    return TextWriter(ShownGrade(grade, options.phrases), options.file, options.use_colour).report();
}

std::string markdown_report(const Grade& grade, const ReportOptions& options) {
    const ShownGrade shown(grade, options.phrases);
    return "**" + shown.wording.say(points_message(grade.score(), grade.max_score())) + "**\n\n" +
           markdown_fence(TextWriter(shown, options.file, false).report());
}

}  // namespace cfgrade
