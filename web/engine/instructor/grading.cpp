// grade-class in pieces. Every engine loads the class and plans the run, each grades some of the students, and one
// finishes with the results of all.
#include "classroom/class_statistics.hpp"
#include "classroom/grades_folder.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/encodings.hpp"
#include "model/text/strings.hpp"
#include "web/engine/instructor/requests.hpp"
#include "web/engine/instructor/session.hpp"

namespace cfgrade::web {
namespace {

ClassGrading grading_in(const Json& request) {
    ClassGrading grading{.out = "grades",
                         .is_fresh = request.at("isFresh"),
                         .files = {.encoding = known_encoding(request.value("encoding", ""))},
                         .moodle_worksheet = path_in(request, "worksheet"),
                         .moodle_columns = moodle_columns_in(request),
                         .overwritten_in_moodle = request.value("overwritesMoodle", false) ? Names{"all"} : Names{},
                         .accepts_drafts = request.value("acceptsDrafts", false),
                         .canvas_assignment = trimmed(request.at("canvasAssignment").get<std::string>()),
                         .phrases = page_wording().phrases(),
                         .is_corrected = request.value("isCorrected", false),
                         .holds_misfits = true,
                         .past_imports = "saved/imports"};
    if (request.contains("roster")) {
        RosterFile roster = roster_in(request.at("roster"));
        grading.canvas_points = roster.points_of(grading.canvas_assignment);
        grading.roster = std::move(roster.students);
    }
    if (const std::string points = trimmed(request.at("canvasPoints").get<std::string>()); !points.empty()) {
        grading.canvas_points = parse_number(points);
        if (grading.canvas_points.value_or(0) <= 0) throw InputError("unfit-canvas-points"_message);
    }
    for (const auto& [id, hash] : request.at("answersInView").get<std::vector<std::pair<std::string, std::string>>>())
        grading.answers_in_view[id] = std::stoull(hash);
    return grading;
}

Json students_json(const Gradebook& book, const ClassRun& run) {
    std::set<std::size_t> have_a_file_assigned;
    for (const SenderTable::Row& row : run.pool().rows()) {
        if (!row.label.empty()) have_a_file_assigned.insert(row.students.begin(), row.students.end());
    }
    const auto step_json = [](const GradebookRow::StepResult& step) {
        return Json{{"score", step.score}, {"status", keyword(step.status)}};
    };
    Json students = Json::array();
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        const GradebookRow& row = book.rows[i];
        students.push_back({{"id", book.roster[i].id},
                            {"name", book.roster[i].name},
                            {"status", keyword(row.status)},
                            {"score", row.score},
                            {"most", row.max_score},
                            {"attention", row.attention},
                            {"unmarked", row.unmarked},
                            {"steps", mapped(row.steps, step_json)},
                            {"marks", marks_json(run, i)},
                            {"file", row.origin.file},
                            {"lateness", book.lateness.empty() ? "" : book.lateness[i]},
                            {"isDecided", !row.origin.decisions.empty() || have_a_file_assigned.contains(i)}});
    }
    return students;
}

Json statistics_json(const Gradebook& book) {
    const auto band = [](const ScoreBand& each) { return Json{{"label", each.label}, {"students", each.students}}; };
    const auto step = [](const StepStatistics& each) {
        return Json{{"id", each.id},
                    {"most", each.max_score},
                    {"mean", each.mean},
                    {"right", each.right},
                    {"partlyRight", each.partly_right},
                    {"wrong", each.wrong},
                    {"notGraded", each.not_graded}};
    };
    const auto mistake = [&](const CommonMistake& each) {
        return Json{{"description", each.description},
                    {"students", each.students},
                    {"id", book.roster[each.student].id},
                    {"example", each.example}};
    };
    return {{"bands", mapped(score_bands(book, page_wording()), band)},
            {"steps", mapped(step_statistics(book), step)},
            {"mistakes", mapped(commonest_mistakes(book, page_wording()), mistake)}};
}

}  // namespace

Names moodle_columns_in(const Json& request) {
    return without(mapped(split(request.value("moodleColumns", ""), ','), trimmed), {""});
}

std::optional<Session>& session() {
    static std::optional<Session> current;
    return current;
}

Json load_request(const Json& request) {
    session().emplace(path_in(request, "exercises"), path_in(request, "submissions"));
    return Json::object();
}

Json plan_request(const Json& request) {
    const ClassRun& run = session().value().begin_run(grading_in(request));
    Names hashes;
    for (std::size_t i = 0; i < run.roster().size(); ++i) hashes.push_back(std::to_string(run.hash_of_inputs(i)));
    const auto first_of = [](const std::vector<std::size_t>& entries) {
        return entries.empty() ? 0 : sorted(entries)[0];
    };
    return {{"hashes", hashes}, {"firstEntries", mapped(run.entries_by_student(), first_of)}};
}

Json grade_request(const Json& request) {
    const JudgedStudent judged = session().value().judge(request.at("student"), request.at("failure"));
    write_reports(judged, "out");
    return {{"line", line_of(judged.result)}};
}

Json finish_request(const Json& request) {
    const ClassRun& run = session().value().run();
    OutputFolder folder(run.request().out, GradesFolder::kind);
    GradesFolder out(folder, run);
    move_file("graded", folder.staged(""));
    const Json& lines = request.at("lines");
    for (std::size_t i = 0; i < lines.size(); ++i) out.add(i, graded_student_in(lines[i]));
    const ClassResult result = std::move(out).publish();
    const Gradebook& book = result.book;
    NameSet strays;
    for (const Leftover& file : run.outset().book.leftovers) {
        if (file.needs_a_look) strays.insert(file.file);
    }
    const auto leftover = [&](const Leftover& file) {
        return Json{{"file", file.file},
                    {"student", file.student},
                    {"reason", page_wording().say(file.reason)},
                    {"isStray", strays.contains(file.file)},
                    {"isRival", file.is_a_rival},
                    {"mayBeAnAnswer", file.is_a_rival || file.is_for_the_marker}};
    };
    const auto change = [&](const GradeChange& before) {
        const GradebookRow& now = book.rows[before.student];
        return Json{{"id", book.roster[before.student].id},
                    {"before", page_wording().say(outcome_message(before.score, before.status))},
                    {"now", page_wording().say(outcome_message(now.score, now.status))}};
    };
    Json assigned = Json::array();
    for (const SenderTable::Row& row : run.pool().rows()) {
        if (!row.label.empty()) assigned.push_back({{"file", row.label}, {"cell", row.file}, {"id", row.id}});
    }
    const auto is_no_litter = [](const Leftover& file) { return file.reason != litter_reason; };
    return {{"students", students_json(book, run)},
            {"steps", steps_to_mark_json(run)},
            {"statistics", statistics_json(book)},
            {"leftovers", mapped(filtered(book.leftovers, is_no_litter), leftover)},
            {"assigned", assigned},
            {"changes", mapped(book.changes, change)},
            {"carriedOver", result.carried_over},
            {"drafts", result.drafts},
            {"adviceOnMoodle", page_wording().say(result.advice_on_moodle)},
            {"isAnyLeftOutOfMoodle", result.is_any_left_out_of_moodle},
            {"warnings", in_words(result.warnings)}};
}

}  // namespace cfgrade::web
