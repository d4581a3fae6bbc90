// What the form for a spec must know: what a spec can be made of, and words for its steps.
#include "checker/forms/properties.hpp"
#include "checker/grader.hpp"
#include "checker/ready_specs.hpp"
#include "checker/report/wording.hpp"
#include "checker/tasks/task_checker.hpp"
#include "generator/documents/page_data.hpp"
#include "generator/sampling/variant.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "web/engine/instructor/requests.hpp"

namespace cfgrade::web {
namespace {

Json ready_spec_json(const std::string& name, std::string_view text, const Phrasebook& phrases) {
    const Exercise spec = parse_exercise(text, name);
    return {{"name", name},
            {"text", text},
            {"title", Wording(phrases).title(spec.title)},
            {"subject", subject_of_topic(spec)}};
}

Json needs_json(Task::Needs needs) {
    if (needs == Task::Needs::nothing) return {};
    return Names{"grammar", "automaton", "finite-automaton", "any-automaton",
                 "two-regular"}[static_cast<std::size_t>(needs) - 1];
}

Json task_json(const Task& task, const Phrasebook& phrases) {
    const auto question_json = [&](const auto& question) {
        return Json{{"name", question.first},
                    {"title", phrases.phrase("question-title-" + question.first)},
                    {"needs", needs_json(question.second)}};
    };
    const std::vector<Recipe::Given>& givens = generator_for(task).givens;
    return {{"name", task.name},
            {"title", phrases.phrase("task-title-" + task.name)},
            {"keys", task.keys()},
            {"properties", without(property_names().of(task), {"max-states"})},
            {"questions", mapped(task.questions, question_json)},
            {"needs", needs_json(task.needs)},
            {"givens", givens.empty()
                           ? concatenated(keywords(Recipe::Given{}), task.stands_alone ? Names{"nothing"} : Names{})
                           : mapped(givens, keyword<Recipe::Given>)},
            {"form", task.needs_determinism ? "deterministic" : checker_for(task).form},
            {"standsAlone", task.stands_alone},
            {"isMarkedByHand", task.is_marked_by_hand},
            {"needsAWord", task.word == Task::WordKind::plain || task.word == Task::WordKind::with_marks}};
}

}  // namespace

Json catalogue_request(const Json& request) {
    const Phrasebook phrases(request.at("language").get<std::string>());
    const auto language_json = [](const std::string& code) {
        return Json{{"code", code}, {"name", Phrasebook(code).phrase("locale-name")}};
    };
    const auto ask_json = [&](const std::string& name) {
        return Json{{"name", name}, {"title", phrases.phrase("ask-title-" + name)}};
    };
    return {{"locale", locale_json(phrases, false)},
            {"locales", mapped(built_in_locales(), language_json)},
            {"ready", mapped(ready_specs(),
                             [&](const auto& spec) { return ready_spec_json(spec.first, spec.second, phrases); })},
            {"tasks", mapped(all_tasks(), [&](const Task& task) { return task_json(task, phrases); })},
            {"asks", mapped(keywords(Ask{}), ask_json)}};
}

Json example_words_request(const Json& request) {
    const Exercise exercise = parse_exercise(request.at("exercise").get<std::string>(), "spec.yaml");
    const std::string name = request.at("task");
    ExerciseStep step{"", *first_where(all_tasks(), [&](const Task& task) { return task.name == name; })};
    Recipe own;
    own.own.push_back({exercise.given, exercise.terminals, exercise.marks, {}, {}});
    Random random(1);
    draw_words(step, exercise, own, random);
    return {{"words", mapped(step.all_words(), word_text)},
            {"rule", step.substitution ? Json(step.substitution->rule + 1) : Json()}};
}

}  // namespace cfgrade::web
