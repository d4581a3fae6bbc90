// The formats that a harness reads from a log or a small XML file. In each, a student's text could pass for a command.
#include <fmt/format.h>

#include "checker/report/wording.hpp"
#include "model/containers.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

std::string headline(const StepGrade& step) {
    return outcome_text(step) + ", " + points_text(step.score, step.max_score);
}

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
    const std::string suite = xml(grade.title.empty() ? "cfgrade" : shortened(grade.title, 120));
    std::string cases;
    int failures = 0;
    for (const StepGrade& step : grade.steps) {
        cases += fmt::format(R"(<testcase classname="{}" name="{}" file="{}" time="0">)", suite, xml(step.id),
                             xml(printable(options.file)));
        // GitLab shows only an element's text, and reads attachment tags in system-out.
        const std::string text = xml(log_safe(headline(step) + "\n" + notes_text(grade, {options.file}) +
                                              step_text(grade, step, {options.file})));
        if (!step.is_right()) cases += fmt::format("\n<failure message=\"{}\">{}</failure>", headline(step), text);
        failures += step.is_right() ? 0 : 1;
        cases += "</testcase>\n";
    }
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites><testsuite name=\"{}\" tests=\"{}\" "
        "failures=\"{}\">\n{}</testsuite></testsuites>\n",
        suite, grade.steps.size(), failures, cases);
}

std::string tap_report(const Grade& grade, const ReportOptions& options) {
    std::string text = fmt::format("TAP version 14\n1..{}\n", grade.steps.size());
    for (std::size_t i = 0; i < grade.steps.size(); ++i) {
        const StepGrade& step = grade.steps[i];
        // An id holds no # and no backslash, so only the YAML block needs escapes.
        const std::string report =
            quoted_string(log_safe(notes_text(grade, {options.file}) + step_text(grade, step, {options.file})));
        text += fmt::format("{} {} - {}: {}\n  ---\n  score: {}\n  max_score: {}\n  report: {}\n  ...\n",
                            step.is_right() ? "ok" : "not ok", i + 1, step.id, headline(step), number_text(step.score),
                            number_text(step.max_score), replace_all(report, "#", "\\u0023"));
    }
    return text;
}

std::string github_report(const Grade& grade, const ReportOptions& options) {
    constexpr int most_of_a_severity = 10;
    std::string text = text_report(grade, {options.file});
    std::map<bool, int> shown;
    for (const StepGrade& step : grade.steps) {
        for (const Finding& finding : step.findings) {
            if (++shown[finding.is_advice] > most_of_a_severity) continue;
            std::string place = finding.at.line > 0 ? ",line=" + std::to_string(finding.at.line) : "";
            if (finding.at.line > 0 && finding.at.column > 0) place += ",col=" + std::to_string(finding.at.column);
            text += fmt::format(
                "::{} file={}{},title={}::{}\n", finding.is_advice ? "warning" : "error",
                command_property(shortened(options.file, 300)), place, command_property(step.id + ": " + finding.kind),
                command_message(shortened(join(concatenated({finding.message}, detail_lines(finding)), "\n"), 1'500)));
        }
    }
    return text;
}

std::string vpl_report(const Grade& grade, const ReportOptions& options) {
    std::string text = "<|--\n" + vpl_quoted(summary_text(grade) + "\n" + notes_text(grade, {options.file}));
    for (const StepGrade& step : grade.steps)
        text += "-" + step.id + ": " + headline(step) + "\n" +
                first_lines(vpl_quoted(step_text(grade, step, {options.file})), 26'000 / grade.steps.size());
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
