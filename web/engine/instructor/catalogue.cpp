// What a spec can be made of.
#include "checker/forms/properties.hpp"
#include "checker/grader.hpp"
#include "checker/ready_specs.hpp"
#include "checker/tasks/task_checker.hpp"
#include "generator/documents/page_data.hpp"
#include "model/notation/formulas.hpp"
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

}  // namespace

Json catalogue_request(const Json& /*request*/) {
    return {{"english", locale_json(Phrasebook(), false)},
            {"locales", mapped(built_in_locales(),
                               [](const std::string& code) {
                                   return Json{{"code", code}, {"name", Phrasebook(code).phrase("locale-name")}};
                               })},
            {"ready", mapped(ready_specs(), [](const auto& spec) { return ready_spec_json(spec.first, spec.second); })},
            {"tasks", mapped(all_tasks(), task_json)}};
}

}  // namespace cfgrade::web
