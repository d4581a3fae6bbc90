#include "classroom/grades_folder.hpp"

#include "classroom/canvas_import.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

GradesFolder::GradesFolder(const ClassRun& run)
    : run_(run),
      out_(run.request().out, "grades", [&run] { return files_of_grades(run.earlier()); }),
      result_(run.outset()) {}

void GradesFolder::add(std::size_t student, GradedStudent graded) {
    const std::vector<KeptFile> kept = graded.row.origin.kept_files();
    for (std::size_t place = 0; place < kept.size(); ++place)
        out_.note_hash(name_of_copy(run_.roster()[student].id, kept[place].file, place), kept[place].hash);
    result_.book.rows.resize(run_.roster().size());
    result_.book.rows.at(student) = std::move(graded.row);
    append(result_.book.leftovers, graded.leftovers);
    result_.carried_over += graded.is_carried_over ? 1 : 0;
}

ClassResult GradesFolder::publish() && {
    Gradebook& book = result_.book;
    book.roster = run_.roster();
    sort_by(book.leftovers, [](const Leftover& file) { return std::tie(file.file, file.student, file.reason); });
    compare_with_the_earlier_run();
    write_imports();
    write_file(out_.staged("overview.html"), overview_html(book));
    write_file(out_.staged("leftovers.csv"), leftovers_csv(book));
    write_file(out_.staged("changes.csv"), changes_csv(book));
    write_file(out_.staged("gradebook.csv"), gradebook_csv(book));
    write_run_record(out_.staged(run_record_name), book);
    append(result_.warnings,
           out_.publish("gradebook.csv", [](const std::string& name) { return has_part(name, "/"); }));
    for (const auto& [name, header] :
         {std::pair("overrides.csv", Overrides::empty_file), std::pair("senders.csv", AssignedFiles::empty_file)}) {
        if (!is_there(run_.request().out / name)) write_file(run_.request().out / name, header);
    }
    return std::move(result_);
}

void GradesFolder::compare_with_the_earlier_run() {
    Gradebook& book = result_.book;
    result_.is_rerun = !run_.earlier().empty();
    Names outdated;
    NameSet gone;
    for (const auto& [key, before] : run_.earlier()) {
        if (before.status != Status::missing) gone.insert(before.id);
    }
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        const GradebookRow& row = book.rows[i];
        if (row.origin.overridden_answer != row.origin.answer && run_.overrides().hash_for(i) != 0)
            outdated.push_back(book.roster[i].id);
        const EarlierResult none, &before = run_.earlier_result(i) != nullptr ? *run_.earlier_result(i) : none;
        if (result_.is_rerun && (before.score != row.score || before.status != row.status))
            book.changes.push_back({i, before.score, before.status});
        if (row.status != Status::missing) gone.erase(before.id);
    }
    if (!outdated.empty())
        result_.warnings.push_back("the overrides for " + listed(outdated) +
                                   " were set for an earlier version of the answer. They still apply; remove them, "
                                   "or edit them to confirm");
    if (!gone.empty())
        result_.warnings.push_back("the earlier run had an answer of " + listed({gone.begin(), gone.end()}) +
                                   ", and this one has none. To keep them, pass all submissions");
}

void GradesFolder::write_imports() {
    const ClassGrading& request = run_.request();
    const Gradebook& book = result_.book;
    if (const auto& worksheet = run_.worksheet())
        write_file(out_.staged("moodle.csv"), worksheet->filled(book, run_.index(), run_.earlier(), result_.warnings));
    if (!request.canvas_assignment.empty()) {
        write_file(out_.staged("canvas.csv"), canvas_import(book, request.canvas_assignment, request.canvas_points));
        if (!request.canvas_points)
            result_.warnings.push_back("canvas.csv counts out of " + number_text(book.rows[0].max_score) +
                                       ". If the assignment in Canvas has another maximum, pass --canvas-points");
    }
    for (const std::string import : {"moodle.csv", "canvas.csv"}) {
        if (!is_there(out_.staged(import)) && is_there(request.out / import))
            result_.warnings.push_back(import + " is from an earlier run and was not updated");
    }
}

}  // namespace cfgrade
