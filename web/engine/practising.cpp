#include "checker/grader.hpp"
#include "generator/documents/page_data.hpp"
#include "generator/documents/sheets.hpp"
#include "model/notation/keywords.hpp"
#include "web/engine/subjects.hpp"

namespace cfgrade::web {

Json draw_request(const Json& request) {
    Exercise spec = parse_exercise(request.at("spec").get<std::string>(), "spec.yaml");
    // A link from before the spec changed its generator still opens its exercise.
    if (spec.is_a_spec()) spec.set_generator(std::clamp(request.value("generator", spec.generator), 1, spec.generator));
    const auto level = from_keyword<Difficulty>(request.at("level").get<std::string>());
    return variant_json(practice_exercise(spec, level, request.at("seed"), request.at("number")),
                        page_wording().phrases());
}

Json solve_request(const Json& request) {
    const Exercise& exercise = exercise_in(request);
    const Solution solution = solve_where_possible(exercise);
    return {{"html", worked_solution({SheetFormat::html, page_wording().phrases()}, exercise, solution)},
            {"answer", answer_text(exercise, solution)}};
}

}  // namespace cfgrade::web
