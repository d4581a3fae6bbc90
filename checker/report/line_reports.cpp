// The formats that a harness reads from a log or a small XML file. In each, a student's text could pass for a command.
#include <fmt/format.h>

#include "checker/report/text_report.hpp"
#include "model/containers.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

std::string headline(const ShownStep& step) { return step.outcome + ", " + step.points; }

std::string xml(const std::string& text) { return replace_all(escape_html(text), "##[", "#&#35;["); }

std::string command_message(const std::string& text) {
    return replace_all(replace_all(replace_all(printable_lines(text), "##[", "## ["), "%", "%25"), "\n", "%0A");
}

std::string command_property(const std::string& text) {
    return replace_all(replace_all(command_message(text), ":", "%3A"), ",", "%2C");
}

std::string vpl_quoted(std::string text) {
    for (const auto& [marker, broken] :
         {std::pair{":=>>", ":= >>"}, std::pair{"<|--", "<| --"}, std::pair{"--|>", "-- |>"}})
        text = replace_all(text, marker, broken);
    return indented(log_safe(text), ">");
}

}  // namespace

std::string junit_report(const Grade& grade, const ReportOptions& options) {
    const ShownGrade shown(grade, *options.phrases);
    const std::string suite = xml(grade.title.empty() ? "cfgrade" : shortened(grade.title, 120));
    std::string cases;
    int failures = 0;
    for (const ShownStep& step : shown.steps) {
        cases += fmt::format(R"(<testcase classname="{}" name="{}" file="{}" time="0">)", suite, xml(step.grade->id),
                             xml(printable(options.file)));
        // GitLab shows only an element's text, and reads attachment tags in system-out.
        const std::string text = xml(
            log_safe(headline(step) + "\n" + notes_text(shown, options.file) + step_text(shown, step, options.file)));
        if (!step.grade->is_right())
            cases += fmt::format("\n<failure message=\"{}\">{}</failure>", headline(step), text);
        failures += step.grade->is_right() ? 0 : 1;
        cases += "</testcase>\n";
    }
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites><testsuite name=\"{}\" tests=\"{}\" "
        "failures=\"{}\">\n{}</testsuite></testsuites>\n",
        suite, grade.steps.size(), failures, cases);
}

std::string tap_report(const Grade& grade, const ReportOptions& options) {
    const ShownGrade shown(grade, *options.phrases);
    std::string text = fmt::format("TAP version 14\n1..{}\n", grade.steps.size());
    for (std::size_t i = 0; i < grade.steps.size(); ++i) {
        const ShownStep& step = shown.steps[i];
        // An id holds no # and no backslash, so only the YAML block needs escapes.
        const std::string report =
            quoted_string(log_safe(notes_text(shown, options.file) + step_text(shown, step, options.file)));
        text += fmt::format("{} {} - {}: {}\n  ---\n  score: {}\n  max_score: {}\n  report: {}\n  ...\n",
                            step.grade->is_right() ? "ok" : "not ok", i + 1, step.grade->id, headline(step),
                            number_text(step.grade->score), number_text(step.grade->max_score),
                            replace_all(report, "#", "\\u0023"));
    }
    return text;
}

std::string github_report(const Grade& grade, const ReportOptions& options) {
    const ShownGrade shown(grade, *options.phrases);
    constexpr int most_of_a_severity = 10;
    std::string text = text_report(grade, {.file = options.file, .phrases = options.phrases});
    std::map<bool, int> annotated;
    for (const ShownStep& step : shown.steps) {
        for (const ShownFinding& words : step.findings) {
            const Finding& finding = *words.finding;
            if (++annotated[finding.is_advice] > most_of_a_severity) continue;
            std::string place = finding.at.line > 0 ? ",line=" + std::to_string(finding.at.line) : "";
            if (finding.at.line > 0 && finding.at.column > 0) place += ",col=" + std::to_string(finding.at.column);
            text += fmt::format(
                "::{} file={}{},title={}::{}\n", finding.is_advice ? "warning" : "error",
                command_property(shortened(options.file, 300)), place,
                command_property(step.grade->id + ": " + finding.kind),
                command_message(shortened(join(concatenated({words.text}, words.details_and_repair()), "\n"), 1'500)));
        }
    }
    return text;
}

std::string vpl_report(const Grade& grade, const ReportOptions& options) {
    const ShownGrade shown(grade, *options.phrases);
    std::string text = "<|--\n" + vpl_quoted(shown.summary + "\n" + notes_text(shown, options.file));
    for (const ShownStep& step : shown.steps)
        text +=
            "-" + step.grade->id + ": " + headline(step) + "\n" +
            shown.wording.first_lines(vpl_quoted(step_text(shown, step, options.file)), 26'000 / grade.steps.size());
    text += "--|>\n";
    if (grade.status() == Status::review) return text;
    const auto variable = [&](const char* name, double fallback) {
        return options.environment.contains(name) ? parse_number(options.environment.at(name)).value_or(fallback)
                                                  : fallback;
    };
    const double least = variable("VPL_GRADEMIN", 0), most = variable("VPL_GRADEMAX", grade.max_score());
    return text + "Grade :=>> " +
           number_text(least + (grade.max_score() > 0 ? (most - least) * grade.score() / grade.max_score() : 0)) + "\n";
}

}  // namespace cfgrade
