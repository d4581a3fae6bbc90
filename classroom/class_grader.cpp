// Each thread takes the next student, grades, writes the reports and sets the row aside, so memory hardly grows with
// the class.
#include "classroom/class_grader.hpp"

#include "classroom/grades_folder.hpp"
#include "classroom/points_table.hpp"
#include "classroom/system/spool.hpp"

namespace cfgrade {

ClassResult grade_class(const Path& exercises, const Path& submissions, const ClassGrading& request, unsigned jobs,
                        const Progress& progress) {
    Download download(submissions, request.out);
    const std::optional<FolderLock> reading = lock_for_reading(exercises, request.out);
    OutputFolder out(request.out, GradesFolder::kind);
    ClassFolder folder(exercises, LocaleChoice(request.locale));
    const ClassRun run(request, folder, download);
    const bool has_points = !request.points.empty() || is_there(request.out / points_table_name);
    if (submissions.empty() && run.sample().layout != Layout::paper && !has_points)
        throw SetupError("name the SUBMISSIONS, or give points from paper with --points");
    GradesFolder grades(out, run);
    download.unpack(run.entries_by_student(), out.scratch("unpacked"));
    const VariantFinder variants(folder, jobs);
    Spool spool(out.scratch("rows"));
    keep_no_free_memory();
    const auto grade = [&](std::size_t student) {
        const JudgedStudent judged = run.judge(student, variants);
        write_reports(judged, out.staged(""));
        spool.add(student, line_of(judged.result));
    };
    parallel_for(run.roster().size(), jobs, grade, progress);
    spool.replay([&](std::size_t student, const std::string& line) { grades.add(student, graded_student_in(line)); });
    return std::move(grades).publish();
}

}  // namespace cfgrade
