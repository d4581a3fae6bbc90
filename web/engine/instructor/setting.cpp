// Writing a spec: its errors, and what it gives.
#include "checker/grader.hpp"
#include "checker/report/wording.hpp"
#include "classroom/self_test.hpp"
#include "generator/documents/sheets.hpp"
#include "generator/documents/spec_warnings.hpp"
#include "generator/sampling/sheet_generator.hpp"
#include "model/text/decode.hpp"
#include "web/engine/instructor/host.hpp"
#include "web/engine/instructor/requests.hpp"

namespace cfgrade::web {
namespace {

Json lines_json(const std::vector<Diagnostic>& remarks) {
    constexpr std::size_t most = 20;
    return mapped(subrange(remarks, 0, most), [](const Diagnostic& remark) {
        return Json{{"line", remark.at.line}, {"text", page_wording().line(remark.message)}};
    });
}

Names step_ids(const Exercise& problem) {
    return mapped(problem.steps, [](const ExerciseStep& step) { return step.id; });
}

}  // namespace

void tell_progress(std::size_t done, std::size_t total) { ask_host(Service::progress, {}, {}, done, total); }

Json text_request(const Json& request) {
    const Decoded decoded = decode(read_bytes(path_in(request, "path")));
    return {{"text", decoded.text}, {"guess", page_wording().say(decoded.guess)}};
}

Json preview_request(const Json& request) {
    std::vector<Diagnostic> notes;
    Json preview{{"errors", Json::array()}, {"sheet", ""}, {"solution", ""}, {"headings", Json::array()}};
    try {
        const Exercise spec = parse_exercise(request.at("spec").get<std::string>(), "spec.yaml", &notes);
        for (const Message& warning : warnings_on(spec)) notes.push_back({{}, warning});
        const SheetGenerator generator(spec);
        for (const Message& warning : generator.warnings()) notes.push_back({{}, warning});
        const Exercise exercise = generator.first_sheet("sample", {request.at("sample")});
        const Solution solution = solve_where_possible(exercise);
        for (const auto& step : solution) {
            if (!step->gap().empty()) notes.push_back({{}, step->gap()});
        }
        const Writer out(SheetFormat::html, Phrasebook(spec.locale));
        preview["headings"] = mapped(spec.parts(), step_ids);
        preview["sheet"] = sheet(out, exercise);
        preview["solution"] = worked_solution(out, exercise, solution);
    } catch (const InputError& error) {
        preview["errors"] = lines_json(error.problems());
    }
    preview["notes"] = lines_json(notes);
    return preview;
}

Json selftest_request(const Json& request) {
    const Exercise spec = parse_exercise(request.at("spec").get<std::string>(), "spec.yaml");
    const Audit audit = self_test(spec, request.at("seed"), request.at("count"), 1, tell_progress);
    return {{"isSound", audit.is_sound()}, {"text", audit_text(audit, page_wording())}};
}

}  // namespace cfgrade::web
