// Writing a spec: what it can be made of, and what it gives.
#include "checker/forms/properties.hpp"
#include "checker/grader.hpp"
#include "checker/ready_specs.hpp"
#include "checker/report/wording.hpp"
#include "checker/tasks/task_checker.hpp"
#include "classroom/self_test.hpp"
#include "generator/documents/page_data.hpp"
#include "generator/documents/sheets.hpp"
#include "generator/documents/spec_warnings.hpp"
#include "generator/sampling/sheet_generator.hpp"
#include "model/notation/formulas.hpp"
#include "model/text/decode.hpp"
#include "web/engine/instructor/host.hpp"
#include "web/engine/instructor/requests.hpp"

namespace cfgrade::web {
namespace {

Json ready_spec_json(const std::string& name, std::string_view text) {
    const Exercise spec = parse_exercise(text, name);
    return {{"name", name}, {"text", text}, {"title", without_formulas(spec.title)}, {"kind", kind_of_topic(spec)}};
}

Json task_json(const Task& task) {
    const PropertyNames& names = property_names();
    const Names& properties = task.answer == Task::Answer::grammar ? names.of_grammars : names.of_automata;
    return {{"name", task.name},
            {"title", task.title},
            {"keys", task.keys()},
            {"properties", task.has_a_language() ? properties : Names{}},
            {"questions", mapped(task.questions, [](const auto& question) { return question.first; })},
            {"needsAWord", task.word == Task::WordKind::plain || task.word == Task::WordKind::with_marks}};
}

Json lines_json(const std::vector<Diagnostic>& remarks) {
    constexpr std::size_t most = 20;
    return mapped(subrange(remarks, 0, most), [](const Diagnostic& remark) {
        return Json{{"line", remark.at.line}, {"text", Wording().line(remark.message)}};
    });
}

}  // namespace

void tell_progress(std::size_t done, std::size_t total) { ask_host(Service::progress, {}, {}, done, total); }

Json catalogue_request(const Json& /*request*/) {
    return {{"english", locale_json(Phrasebook(), false)},
            {"locales", mapped(built_in_locales(),
                               [](const std::string& code) {
                                   return Json{{"code", code}, {"name", Phrasebook(code).phrase("locale-name")}};
                               })},
            {"ready", mapped(ready_specs(), [](const auto& spec) { return ready_spec_json(spec.first, spec.second); })},
            {"tasks", mapped(all_tasks(), task_json)}};
}

Json text_request(const Json& request) {
    const Decoded decoded = decode(read_bytes(path_in(request, "path")));
    return {{"text", decoded.text}, {"guess", decoded.guess.empty() ? "" : Wording().say(decoded.guess)}};
}

Json preview_request(const Json& request) {
    std::vector<Diagnostic> notes;
    Json preview{{"errors", Json::array()}, {"sheet", ""}, {"solution", ""}};
    try {
        const Exercise spec = parse_exercise(request.at("spec").get<std::string>(), "spec.yaml", &notes);
        for (const std::string& warning : warnings_on(spec)) notes.push_back({{}, untranslated(warning)});
        const SheetGenerator generator(spec);
        for (const std::string& warning : generator.warnings()) notes.push_back({{}, untranslated(warning)});
        const Exercise exercise = generator.first_sheet("sample", {request.at("sample")});
        const Solution solution = solve_where_possible(exercise);
        for (const auto& step : solution) {
            if (!step->gap().empty()) notes.push_back({{}, untranslated(step->gap())});
        }
        const Writer out(SheetFormat::html, Phrasebook(spec.locale));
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
    return {{"isSound", audit.is_sound()}, {"text", audit_text(audit)}};
}

}  // namespace cfgrade::web
