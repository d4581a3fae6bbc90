#include "classroom/grades_folder.hpp"

#include "classroom/canvas_import.hpp"
#include "classroom/moodle/import.hpp"
#include "classroom/moodle/past_imports.hpp"
#include "classroom/points_table.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

GradesFolder::GradesFolder(OutputFolder& out, const ClassRun& run) : run_(run), out_(out), result_(run.outset()) {}

void GradesFolder::add(std::size_t student, GradedStudent graded) {
    const std::vector<KeptFile>& kept = graded.row.origin.files;
    for (std::size_t place = 0; place < kept.size(); ++place)
        out_.note_hash(name_of_copy(run_.roster()[student].id, kept[place].file, place), kept[place].hash);
    result_.book.rows.resize(run_.roster().size());
    result_.drafts += graded.is_a_draft && graded.row.status == Status::review ? 1 : 0;
    result_.book.rows.at(student) = std::move(graded.row);
    append(result_.book.leftovers, graded.leftovers);
    result_.carried_over += graded.is_carried_over ? 1 : 0;
    if (graded.has_stale_decisions) have_stale_decisions_.insert(student);
}

ClassResult GradesFolder::publish() && {
    Gradebook& book = result_.book;
    book.roster = run_.roster();
    sort_by(book.leftovers, [](const Leftover& file) { return std::tie(file.file, file.student, file.reason.key()); });
    compare_with_the_earlier_run();
    write_imports();
    // The files are the same, whether a page or the command line writes them.
    const Wording wording(run_.request().phrases.for_a_page(false));
    write_file(out_.staged("overview.html"), overview_html(book, wording));
    write_file(out_.staged("leftovers.csv"), leftovers_csv(book, wording));
    write_file(out_.staged("changes.csv"), changes_csv(book));
    write_file(out_.staged("gradebook.csv"), gradebook_csv(book, wording));
    ClassFacts facts{run_.sample().title, keep_the_files_of_nobody()};
    keep_the_replaced_files(facts.files);
    for (const SenderRow& row : run_.pool().rows()) {
        if (!row.entries.empty()) facts.senders.push_back(row);
    }
    write_run_record(out_.staged(run_record_name), facts, book);
    out_.offer("senders.csv", SenderTable::empty_file);
    const Exercise& sample = run_.sample();
    const bool has_rubrics = any_of(sample.all_steps(), [](const ExerciseStep& step) {
        return step.task.is_marked_by_hand || !step.rubric.empty();
    });
    out_.offer("overrides.csv", has_rubrics ? Overrides::empty_file_with_rubric : Overrides::empty_file);
    if (has_rubrics) out_.offer("rubric.csv", Rubrics::empty_file);
    if (sample.layout == Layout::paper) out_.offer(points_table_name, blank_points_table(book.roster, sample));
    const auto is_outdated = [&](const std::string& name) {
        return name == moodle_grades_name ? run_.worksheet().has_value()
                                          : has_part(name, "/") && !name.starts_with(other_files);
    };
    append(result_.warnings,
           out_.publish({{moodle_marks_name, moodle_grades_name, moodle_reports_name, "canvas.csv", "gradebook.csv"},
                         is_outdated,
                         [&] { return files_of_grades(run_.earlier().results); }}));
    return std::move(result_);
}

/// So that they can be given to somebody when their download is gone.
std::vector<KeptFile> GradesFolder::keep_the_files_of_nobody() {
    const FilePool& pool = run_.pool();
    std::vector<KeptFile> files;
    Names not_kept;
    std::uint64_t size = 0;
    for (const Matching::File& file : run_.files_of_nobody()) {
        const KeptFile kept = size <= limits::ungraded_bytes ? pool.kept(file, run_.roster()) : KeptFile{};
        const std::string copy = name_of_other_copy(kept);
        const Path place = is_there(run_.request().out / copy) ? run_.request().out / copy : out_.staged(copy);
        if (kept.hash == 0 || (!is_there(place) && !pool.is_at_hand(file.entry))) {
            not_kept.push_back(pool.label(file.entry));
            continue;
        }
        if (!is_there(place)) write_file(place, pool.read(file.entry));
        size += size_of_file(place);
        files.push_back(kept);
    }
    if (!not_kept.empty()) result_.warnings.push_back("no-copy-kept"_message.with("names", not_kept));
    sort_by(files, [](const KeptFile& file) { return std::tie(file.file, file.hash); });
    return files;
}

void GradesFolder::keep_the_replaced_files(const std::vector<KeptFile>& of_nobody) {
    std::map<std::string, const GradeOrigin*> origins;
    for (std::size_t i = 0; i < run_.roster().size(); ++i)
        origins[lower_case(run_.roster()[i].id)] = &result_.book.rows[i].origin;
    const Path& folder = run_.request().out;
    for (const auto& [key, before] : run_.earlier().results) {
        for (std::size_t place = 0; place < before.origin.files.size(); ++place) {
            const KeptFile& file = before.origin.files[place];
            const auto has_its_content = [&](const KeptFile& other) { return other.hash == file.hash; };
            const auto is_it = [&](const KeptFile& other) { return other.file == file.file && has_its_content(other); };
            if ((origins.contains(key) && any_of(origins[key]->files, has_its_content)) || any_of(of_nobody, is_it))
                continue;
            const Path old = folder / name_of_copy(before.id, file.file, place);
            const std::string copy = name_of_other_copy(file, before.id);
            if (is_there(old) && !is_there(folder / copy))
                write_file(out_.staged(copy), read_bytes(old, limits::packed_bytes));
        }
    }
}

void GradesFolder::compare_with_the_earlier_run() {
    Gradebook& book = result_.book;
    result_.is_rerun = !run_.earlier().results.empty();
    // Without its worksheet, a run takes a team for one student.
    NameSet teams;
    for (std::size_t i = 0; i < book.rows.size(); ++i) teams.insert(simplified(run_.team_in_moodle(i)));
    const auto is_now_a_teams = [&](const EarlierResult& before) {
        return !before.name.empty() && teams.contains(simplified(before.name));
    };
    NameSet gone;
    for (const auto& [key, before] : run_.earlier().results) {
        if (before.status != Status::missing && !is_now_a_teams(before)) gone.insert(before.id);
    }
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        const GradebookRow& row = book.rows[i];
        const EarlierResult none, &before = run_.earlier_result(i) != nullptr ? *run_.earlier_result(i) : none;
        if (result_.is_rerun && (before.score != row.score || before.status != row.status))
            book.changes.push_back({i, before.score, before.status});
        if (row.status != Status::missing) gone.erase(before.id);
    }
    if (!have_stale_decisions_.empty())
        result_.warnings.push_back("decisions-stale"_message.with(
            "ids", mapped(have_stale_decisions_, [&](std::size_t i) { return book.roster[i].id; })));
    const bool knows_the_homework =
        any_of(run_.earlier().results, [](const auto& entry) { return entry.second.origin.given != 0; });
    if (knows_the_homework && !run_.request().is_fresh && !run_.goes_on_with_the_earlier_homework()) {
        result_.warnings.push_back("another-homework"_message);
    } else if (!gone.empty()) {
        result_.warnings.push_back("answers-gone"_message.with("ids", Names(gone.begin(), gone.end())));
    }
}

void GradesFolder::write_imports() {
    const ClassGrading& request = run_.request();
    const Gradebook& book = result_.book;
    if (run_.worksheet()) write_moodle_import(run_, result_, out_.staged(""));
    if (!request.canvas_assignment.empty()) {
        write_file(out_.staged("canvas.csv"), canvas_import(book, request.canvas_assignment, request.canvas_points));
        if (!request.canvas_points)
            result_.warnings.push_back("canvas-unscaled"_message.with("most", book.rows[0].max_score));
    }
    if (!run_.worksheet() && is_there(request.out / past_imports_name))
        result_.warnings.push_back("worksheet-left-out"_message);
    for (const std::string import : {moodle_marks_name, "canvas.csv"}) {
        if (!is_there(out_.staged(import)) && is_there(request.out / import))
            result_.warnings.push_back("import-not-updated"_message.with("name", import));
    }
}

}  // namespace cfgrade
