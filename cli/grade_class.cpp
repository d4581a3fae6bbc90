#include "classroom/class_folder.hpp"
#include "classroom/class_grader.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

struct GradeClassArguments {
    std::string exercises, submissions, out, roster, id_column, overrides, worksheet, assignment;
    std::optional<int> jobs;
};

Exit run(const GradeClassArguments& args) {
    const ClassResult result = grade_class(
        {args.exercises, args.submissions, args.out,
         args.roster.empty() ? std::nullopt : std::optional(load_roster(args.roster, args.id_column)), args.overrides,
         args.worksheet, args.assignment, static_cast<unsigned>(args.jobs.value_or(0)), progress_bar("Grading")});
    for (const std::string& warning : result.warnings) complain("warning", warning);
    std::map<Status, std::size_t> counts;
    std::size_t doubtful = 0, strays = 0;
    for (const GradebookRow& row : result.book.rows) {
        ++counts[row.status];
        doubtful += row.attention.empty() ? 0 : 1;
    }
    for (const Matching::Leftover& file : result.book.matching.leftovers) strays += file.needs_a_look ? 1 : 0;
    show(counted(result.book.rows.size(), "student") + ": " +
         join(mapped(counts,
                     [](const auto& entry) { return std::to_string(entry.second) + " " + keyword(entry.first); }),
              ", ") +
         ".\n" +
         (doubtful + strays > 0 ? "A person should look at " + counted(doubtful, "answer") + " and " +
                                      counted(strays, "ungraded file") + ".\n"
                                : "") +
         "See " + (Path(args.out) / "overview.html").string() + " and " + (Path(args.out) / "gradebook.csv").string() +
         ".\n");
    return success;
}

}  // namespace

Command grade_class_command() {
    const auto args = std::make_shared<GradeClassArguments>();
    return {
        "grade-class",
        "Grade a folder or zip of answers, and write the gradebook",
        "cfgrade grade-class class submissions.zip --out grades",
        {positional("DIR", "A generated class, or one exercise for all", &args->exercises),
         positional("SUBMISSIONS", "A folder, a zip, or a download from Moodle or Canvas", &args->submissions),
         {"--out", "The folder for the gradebook, the overview and the reports", &args->out, "OUT", true},
         {"--roster", "The class, where all have one exercise", &args->roster, "CSV"},
         id_column_option(&args->id_column),
         {"--overrides", "Marks set by hand; OUT/overrides.csv by default", &args->overrides, "CSV"},
         {"--moodle", "Fill in this grading worksheet, as OUT/moodle.csv", &args->worksheet, "CSV"},
         {"--canvas", "Write OUT/canvas.csv for the assignment with this column header", &args->assignment, "TITLE"},
         jobs_option(&args->jobs)},
        [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
