// What a person needs to mark one step through the whole class.
#include "checker/grading/marking.hpp"

#include "classroom/points_table.hpp"
#include "generator/documents/instructions.hpp"
#include "generator/documents/sheets.hpp"
#include "model/containers.hpp"
#include "web/engine/instructor/requests.hpp"
#include "web/engine/instructor/session.hpp"

namespace cfgrade::web {

Json steps_to_mark_json(const ClassRun& run) {
    const Markup out(SheetFormat::html, page_wording().phrases());
    const auto item_json = [&](const Rubrics::Item& item) {
        return Json{{"name", item.name},
                    {"points", item.points},
                    {"wording", item.wording},
                    {"html", out.typeset(item.wording)},
                    {"isInTheSpec", item.is_in_the_spec}};
    };
    return mapped(run.sample().all_steps(), [&](const ExerciseStep& step) {
        return Json{{"id", step.id},
                    {"least", step.least_points()},
                    {"most", rounded_score(step.points)},
                    {"isMarkedByHand", step.task.is_marked_by_hand},
                    {"header", header_of_step(step)},
                    {"rubric", mapped(run.rubrics().of(step), item_json)}};
    });
}

Json marks_json(const ClassRun& run, std::size_t student) {
    return mapped(run.marks_of(student, run.sample()), [](const Overrides::Row& row) {
        return Json{{"step", row.step},
                    {"verdict", row.verdict()},
                    {"comment", row.comment},
                    {"items", mapped(row.selection.items, [](const Rubrics::Item& item) { return item.name; })},
                    {"isFromPaper", row.is_from_paper}};
    });
}

Json marking_request(const Json& request) {
    const std::size_t student = request.at("student");
    std::size_t place = request.at("step");
    const JudgedStudent judged = session().value().judge(student, request.at("failure"));
    const auto* prose = judged.answer.grade.steps.at(place).value.as<Prose>();
    const Exercise exercise = session().value().run().exercise_of(student);
    std::size_t number = 0;
    while (place >= exercise.parts()[number].steps.size()) place -= exercise.parts()[number++].steps.size();
    const Exercise& problem = exercise.parts()[number];
    const ExerciseStep& step = problem.steps[place];
    const Writer writer(SheetFormat::html, judged.phrases);
    const Writer out = writer.for_problem(problem);
    // Students' files of an exercise have nothing to solve from.
    const std::string model =
        problem.key ? "" : model_answer_for(out, {problem, step}, *solve_where_possible(problem).at(place));
    return {{"prose", prose != nullptr ? prose->text : ""},
            {"answerHash", std::to_string(judged.result.row.origin.answer)},
            {"isOutdated", judged.has_stale_marks || judged.has_later_files},
            {"given", sheet_parts(writer, exercise).problems[number].given},
            {"task", out.paragraph(instruction(out, problem, step)) + body_of(out, problem, step)},
            {"model", model}};
}

}  // namespace cfgrade::web
