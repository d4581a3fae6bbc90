// Our own JSON, and the three platforms that read JSON.
#include <cmath>
#include <nlohmann/json.hpp>

#include "checker/report/text_report.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

using Json = nlohmann::ordered_json;

std::string one_line(const Json& json) {
    return log_safe_data(json.dump(-1, ' ', false, Json::error_handler_t::replace));
}

std::string dumped(const Json& json) { return one_line(json) + "\n"; }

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

Json to_json(const std::vector<ShownNote>& notes) {
    return mapped(notes, [](const ShownNote& note) {
        return placed({{"key", note.key}, {"message", note.text}}, note.at);
    });
}

Json to_json(const AutomatonRepair& repair) {
    const auto move_json = [](const Move& move) {
        return Json{{"from", move.from}, {"read", move.read}, {"pop", move.pop},
                    {"to", move.to},     {"push", move.push}, {"flip", move.is_flip}};
    };
    Json json{{"remove", mapped(repair.remove, move_json)},
              {"add", mapped(repair.add, move_json)},
              {"remove_finals", repair.finals_removed},
              {"add_finals", repair.finals_added}};
    if (repair.acceptance) json["accept"] = keyword(*repair.acceptance);
    return json;
}

Json to_json(const ShownFinding& shown) {
    const Finding& finding = *shown.finding;
    Json json = placed({{"kind", finding.kind},
                        {"key", finding.message.key()},
                        {"severity", finding.is_advice ? "advice" : "error"},
                        {"message", shown.text}},
                       finding.at);
    if (!shown.details.empty()) json["details"] = shown.details;
    if (!finding.mistake.empty()) json["mistake"] = finding.mistake;
    const auto rule = [](const Rule& from) { return Json{{"head", from.head}, {"body", names_of(from.body)}}; };
    if (finding.repair)
        json["repair"] = {{"remove", mapped(finding.repair->remove, rule)}, {"add", mapped(finding.repair->add, rule)}};
    if (finding.automaton_repair) json["automaton_repair"] = to_json(*finding.automaton_repair);
    return json;
}

/// Pairs of a first and a last line. Their number is bounded, like all else in a report.
Json ranges_json(const std::set<int>& numbers) { return subrange(line_ranges(numbers), 0, 50); }

Json to_json(const ShownStep& shown, Feedback level) {
    const StepGrade& step = *shown.grade;
    Json json{{"id", step.id}, {"score", step.score}, {"max_score", step.max_score}, {"status", keyword(step.status)}};
    if (step.language) json["language"] = to_json(*step.language, level >= Feedback::witness);
    json["findings"] = mapped(shown.findings, [](const ShownFinding& finding) { return to_json(finding); });
    json["parts"] = mapped(step.parts, [](const ScorePart& part) {
        return Json{{"name", part.name}, {"weight", part.weight}, {"earned", part.earned}};
    });
    if (!shown.withheld.empty()) json["withheld"] = shown.withheld;
    json["notes"] = to_json(shown.notes);
    json["as_read"] = shown.as_read;
    json["lines"] = {{"taken", ranges_json(step.lines.taken)}, {"passed_over", ranges_json(step.lines.passed_over)}};
    if (step.other_reading && shown.other_reading) {
        json["other_reading"] = {{"description", shown.other_reading->description},
                                 {"score", step.other_reading->score},
                                 {"as_read", shown.other_reading->as_read},
                                 {"settlement", shown.other_reading->settlement}};
    }
    return json;
}

}  // namespace

std::string verdict_json(const Verdict& verdict) { return dumped(to_json(verdict, true)); }

std::string properties_json(const std::vector<std::pair<std::string, Evidence>>& results) {
    const auto reason = [](const Violation& violation) {
        return placed({{"key", violation.message.key()}, {"message", Wording().line(violation.message)}},
                      {violation.at.line, 0});
    };
    Json json{{"properties", Json::object()}, {"bounded", Json::object()}, {"evidence", Json::object()}};
    for (const auto& [name, evidence] : results) {
        json["properties"][name] = evidence.holds();
        if (evidence.checked_length) json["bounded"][name] = *evidence.checked_length;
        if (!evidence.holds()) json["evidence"][name] = mapped(subrange(evidence.violations, 0, 5), reason);
    }
    return dumped(json);
}

std::string word_json(const Word& word) { return one_line(word); }

std::string json_report(const Grade& grade, const ReportOptions& options) {
    const ShownGrade shown(grade, options.phrases);
    return dumped(
        {{"score", grade.score()},
         {"max_score", grade.max_score()},
         {"status", keyword(grade.status())},
         {"notes", to_json(shown.notes)},
         {"steps", mapped(shown.steps, [&](const ShownStep& step) { return to_json(step, grade.feedback); })}});
}

std::string gradescope_report(const Grade& grade, const ReportOptions& options) {
    const ShownGrade shown(grade, options.phrases);
    const auto test = [&](const ShownStep& step) {
        return Json{{"name", step.grade->id + ": " + step.outcome},
                    {"name_format", "text"},
                    {"score", step.grade->score},
                    {"max_score", step.grade->max_score},
                    {"status", step.grade->is_right() ? "passed" : "failed"},
                    {"output", log_safe(step_text(shown, step, options.file))},
                    {"output_format", "text"},
                    {"visibility", "visible"}};
    };
    Json results{{"score", grade.score()},
                 {"output", shown.summary + "\n" + notes_text(shown, options.file)},
                 {"output_format", "text"},
                 {"test_output_format", "text"},
                 {"test_name_format", "text"},
                 {"extra_data", {{"status", keyword(grade.status())}}},
                 {"tests", mapped(shown.steps, test)}};
    if (options.has_no_score) {
        results.erase("score");
        for (Json& each : results["tests"]) each.erase("score");
    }
    return dumped(results);
}

std::string prairielearn_report(const Grade& grade, const ReportOptions& options) {
    const ShownGrade shown(grade, options.phrases);
    const auto output = [&](const ShownStep& step) { return log_safe(step_text(shown, step, options.file)); };
    if (grade.status_before_marking() != Status::graded) {
        // The student then loses neither points nor an attempt.
        Names errors;
        for (const ShownStep& step : shown.steps) {
            if (step.grade->status != Status::graded) errors.push_back(step.grade->id + ": " + output(step));
        }
        return dumped({{"gradable", false}, {"format_errors", errors}});
    }
    const auto test = [&](const ShownStep& step) {
        return Json{{"name", step.grade->id},
                    {"description", step.outcome},
                    {"points", step.grade->score},
                    {"max_points", step.grade->max_score},
                    {"message", output(step)}};
    };
    const double share_without_points = grade.is_right() ? 1 : 0;
    return dumped({{"gradable", true},
                   {"score", grade.max_score() > 0 ? grade.score() / grade.max_score() : share_without_points},
                   {"message", shown.summary + "\n" + notes_text(shown, options.file)},
                   {"tests", mapped(shown.steps, test)}});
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
        tests.push_back(
            {{"test-name", step.id + (step.status == Status::review
                                          ? " (" + Wording(options.phrases).say("outcome-review"_message) + ")"
                                          : "")},
             {"passed", step.is_right()},
             {"score", std::max(0, hundredths(step.score))},
             {"max-score", hundredths(step.max_score)}});
    }
    if (grade.score() != grade.sum_of_steps()) score = hundredths(grade.score());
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
                   {"score", std::max(0, score)},
                   {"max-score", max_score},
                   {"tests", tests}});
}

}  // namespace cfgrade
