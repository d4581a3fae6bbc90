// Our own JSON, and the three platforms that read JSON.
#include <cmath>
#include <nlohmann/json.hpp>

#include "checker/report/wording.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

using Json = nlohmann::ordered_json;

/// On one line. GitHub's log would take ##[ for a command wherever it stands.
std::string dumped(const Json& json) {
    return replace_all(json.dump(-1, ' ', false, Json::error_handler_t::replace), "##[", "#\\u0023[") + "\n";
}

Json to_json(const Verdict& verdict, bool with_witness) {
    Json json{{"verdict", keyword(verdict.kind)}};
    if (verdict.kind == Verdict::Kind::bounded || verdict.kind == Verdict::Kind::undecided)
        json["length"] = verdict.length;
    if (verdict.untested_rules > 0) json["untested_rules"] = verdict.untested_rules;
    if (verdict.kind == Verdict::Kind::different && with_witness) {
        json["witness"] = verdict.witness.word;
        json["in"] = verdict.witness.in == Side::first ? "first" : "second";
        json["shortest"] = verdict.witness.is_shortest;
    }
    return json;
}

Json placed(Json json, Position at) {
    if (at.line > 0) json["line"] = at.line;
    if (at.column > 0) json["column"] = at.column;
    return json;
}

Json to_json(const std::vector<Diagnostic>& notes) {
    return mapped(notes, [](const Diagnostic& note) { return placed({{"message", note.message}}, note.at); });
}

Json to_json(const Finding& finding) {
    Json json = placed(
        {{"kind", finding.kind}, {"severity", finding.is_advice ? "advice" : "error"}, {"message", finding.message}},
        finding.at);
    if (!finding.details.empty()) json["details"] = finding.details;
    if (!finding.mistake.empty()) json["mistake"] = finding.mistake;
    const auto rule = [](const Rule& from) { return Json{{"head", from.head}, {"body", names_of(from.body)}}; };
    if (finding.repair)
        json["repair"] = {{"remove", mapped(finding.repair->remove, rule)}, {"add", mapped(finding.repair->add, rule)}};
    return json;
}

/// Pairs of a first and a last line. Their number is bounded, like all else in a report.
Json ranges_json(const std::set<int>& numbers) { return part(line_ranges(numbers), 0, 50); }

std::string output_of(const Grade& grade, const StepGrade& step, const ReportOptions& options) {
    return log_safe(step_text(grade, step, {options.file}));
}

}  // namespace

std::string verdict_json(const Verdict& verdict) { return dumped(to_json(verdict, true)); }

std::string json_report(const Grade& grade, const ReportOptions& /*options*/) {
    const auto step_json = [&](const StepGrade& step) {
        Json json{
            {"id", step.id}, {"score", step.score}, {"max_score", step.max_score}, {"status", keyword(step.status)}};
        if (step.language) json["language"] = to_json(*step.language, grade.feedback >= Feedback::witness);
        json["findings"] = mapped(step.findings, [](const Finding& finding) { return to_json(finding); });
        json["parts"] = mapped(step.parts, [](const ScorePart& part) {
            return Json{{"name", part.name}, {"weight", part.weight}, {"earned", part.earned}};
        });
        if (!step.withheld.empty()) json["withheld"] = step.withheld;
        json["notes"] = to_json(step.notes);
        json["as_read"] = step.as_read;
        json["lines"] = {{"taken", ranges_json(step.lines.taken)},
                         {"passed_over", ranges_json(step.lines.passed_over)}};
        if (const auto& other = step.other_reading) {
            json["other_reading"] = {{"description", other->description},
                                     {"score", other->score},
                                     {"as_read", other->as_read},
                                     {"settlement", other->settlement}};
        }
        return json;
    };
    return dumped({{"score", grade.score()},
                   {"max_score", grade.max_score()},
                   {"status", keyword(grade.status())},
                   {"notes", to_json(grade.notes)},
                   {"steps", mapped(grade.steps, step_json)}});
}

std::string gradescope_report(const Grade& grade, const ReportOptions& options) {
    const auto test = [&](const StepGrade& step) {
        return Json{{"name", step.id + ": " + outcome_text(step)},
                    {"name_format", "text"},
                    {"score", step.score},
                    {"max_score", step.max_score},
                    {"status", step.is_right() ? "passed" : "failed"},
                    {"output", output_of(grade, step, options)},
                    {"output_format", "text"},
                    {"visibility", "visible"}};
    };
    return dumped({{"score", grade.score()},
                   {"output", summary_text(grade) + "\n" + notes_text(grade, {options.file})},
                   {"output_format", "text"},
                   {"test_output_format", "text"},
                   {"test_name_format", "text"},
                   {"extra_data", {{"status", keyword(grade.status())}}},
                   {"tests", mapped(grade.steps, test)}});
}

std::string prairielearn_report(const Grade& grade, const ReportOptions& options) {
    if (grade.status() != Status::graded) {
        // The student then loses neither points nor an attempt.
        const auto error = [&](const StepGrade& step) { return step.id + ": " + output_of(grade, step, options); };
        return dumped(
            {{"gradable", false},
             {"format_errors",
              mapped(filtered(grade.steps, [](const StepGrade& step) { return step.status != Status::graded; }),
                     error)}});
    }
    const auto test = [&](const StepGrade& step) {
        return Json{{"name", step.id},
                    {"description", outcome_text(step)},
                    {"points", step.score},
                    {"max_points", step.max_score},
                    {"message", output_of(grade, step, options)}};
    };
    const double share = grade.max_score() > 0 ? grade.score() / grade.max_score() : grade.is_right() ? 1 : 0;
    return dumped({{"gradable", true},
                   {"score", share},
                   {"message", summary_text(grade) + "\n" + notes_text(grade, {options.file})},
                   {"tests", mapped(grade.steps, test)}});
}

std::string classroom50_report(const Grade& grade, const ReportOptions& options) {
    const auto variable = [&](const char* name, const std::string& fallback = "") {
        return options.environment.contains(name) ? options.environment.at(name) : fallback;
    };
    // Scores must be whole, so they count hundredths of a point.
    const auto hundredths = [](double points) { return static_cast<int>(std::floor(points * 100 + 1e-6)); };
    int score = 0, max_score = 0;
    Json tests = Json::array();
    for (const StepGrade& step : grade.steps) {
        score += hundredths(step.score);
        max_score += hundredths(step.max_score);
        tests.push_back({{"test-name", step.id + (step.status == Status::review ? " (needs a person)" : "")},
                         {"passed", step.is_right()},
                         {"score", hundredths(step.score)},
                         {"max-score", hundredths(step.max_score)}});
    }
    // The schema wants a time, which the runner then overwrites.
    return dumped({{"schema", "classroom50/result/v1"},
                   {"classroom", variable("CLASSROOM")},
                   {"assignment", variable("ASSIGNMENT")},
                   {"assignment_type", variable("ASSIGNMENT_TYPE", "individual")},
                   {"owner", variable("OWNER")},
                   {"submission", variable("SUBMISSION_TAG")},
                   {"commit", variable("COMMIT_URL")},
                   {"release", variable("RELEASE_URL")},
                   {"review", variable("REVIEW_URL", variable("COMMIT_URL"))},
                   {"datetime", "1970-01-01T00:00:00Z"},
                   {"score", score},
                   {"max-score", max_score},
                   {"tests", tests}});
}

}  // namespace cfgrade
