#include "classroom/class_grader.hpp"
#include "classroom/system/pdf.hpp"
#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/encodings.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

struct GradeClassArguments {
    std::string exercises, submissions, out, roster, id_column, overrides, rubric, points, senders, worksheet,
        assignment, canvas_points, locale, my_locale, encoding;
    Names moodle_columns, overwritten, confirmed;
    std::optional<int> code_page, jobs;
    bool fresh = false, pdf = false, accepts_drafts = false;
};

ClassGrading request_from(const GradeClassArguments& args) {
    ClassGrading request{.out = args.out,
                         .overrides = args.overrides,
                         .rubric = args.rubric,
                         .points = args.points,
                         .senders = args.senders,
                         .locale = args.locale,
                         .is_fresh = args.fresh,
                         .files = {args.pdf ? find_pdftotext() : Path(), known_encoding(args.encoding)},
                         .moodle_worksheet = args.worksheet,
                         .moodle_columns = args.moodle_columns,
                         .overwritten_in_moodle = args.overwritten,
                         .accepts_drafts = args.accepts_drafts,
                         .canvas_assignment = args.assignment,
                         .confirmed = args.confirmed,
                         .phrases = own_wording().phrases()};
    if (!args.roster.empty()) {
        RosterFile roster = announced_roster(args.roster, args.id_column, request.files.encoding, args.code_page);
        request.canvas_points = roster.points_of(args.assignment);
        request.roster = std::move(roster.students);
    }
    if (!args.canvas_points.empty()) {
        request.canvas_points = parse_number(args.canvas_points);
        if (request.canvas_points.value_or(0) <= 0) throw InputError("unfit-canvas-points"_message);
    }
    return request;
}

std::string changes_text(const Gradebook& book) {
    if (book.changes.empty()) return "No grade has changed since the last run.\n";
    return "Since the last run, " + counted(book.changes.size(), "grade") + " changed: " +
           listed(mapped(book.changes,
                         [&](const GradeChange& before) {
                             const GradebookRow& now = book.rows[before.student];
                             return book.roster[before.student].id + " from " +
                                    Wording().say(outcome_message(before.score, before.status)) + " to " +
                                    Wording().say(outcome_message(now.score, now.status));
                         }),
                  5) +
           ". See changes.csv.\n";
}

Exit run(const GradeClassArguments& args) {
    const ClassResult result = grade_class(args.exercises, args.submissions, request_from(args), args.jobs.value_or(0),
                                           progress_bar("Grading"));
    const Gradebook& book = result.book;
    warn(result.warnings);
    std::map<Status, std::size_t> counts;
    std::size_t doubtful = 0;
    for (const GradebookRow& row : book.rows) {
        ++counts[row.status];
        doubtful += row.attention.empty() ? 0 : 1;
    }
    const auto strays = static_cast<std::size_t>(std::ranges::count(book.leftovers, true, &Leftover::needs_a_look));
    show(counted(book.rows.size(), "student") + ": " +
         join(mapped(counts,
                     [](const auto& entry) { return std::to_string(entry.second) + " " + keyword(entry.first); }),
              ", ") +
         ".\n");
    if (result.carried_over > 0)
        show("For " + counted(result.carried_over, "student") +
             " with nothing in this download, the answer of the last run was graded; --fresh would count them as "
             "missing.\n");
    if (result.is_rerun) show(changes_text(book));
    Names open;
    if (doubtful > 0) open.push_back(counted(doubtful, "answer"));
    if (strays > 0) open.push_back(counted(strays, "ungraded file"));
    if (!open.empty()) show("A person should look at " + listed(open) + ".\n");
    if (const std::vector<Message> left = marking_left(book); !left.empty())
        show(own_wording().say(joined(left)) + "\n");
    if (args.submissions.empty() && args.points.empty() && counts[Status::missing] == book.rows.size())
        show("Type the points into " + (Path(args.out) / "points.csv").string() + ", and run this again.\n");
    if (result.drafts > 0)
        show("That includes " + counted(result.drafts, "draft") +
             " not submitted in Moodle, which --accept-drafts would grade.\n");
    const auto is_unread_pdf = [](const GradebookRow& row) {
        return row.status == Status::unreadable && lower_case(row.origin.file).ends_with(".pdf");
    };
    if (!args.pdf && any_of(book.rows, is_unread_pdf)) show("Some answers are PDFs, which --pdf would read.\n");
    const auto late = std::ranges::count_if(book.lateness, [](const std::string& text) { return !text.empty(); });
    if (late > 0)
        show(counted(static_cast<std::size_t>(late), "student") +
             " handed in late, which the gradebook notes and the score does not.\n");
    if (!result.advice_on_moodle.empty()) show(own_wording().say(result.advice_on_moodle) + "\n");
    show("See " + (Path(args.out) / "overview.html").string() + " and " + (Path(args.out) / "gradebook.csv").string() +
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
        {positional("DIR", "A generated class or its zip, or one exercise for all", &args->exercises),
         {"SUBMISSIONS",
          "A folder, a zip, a download from Moodle or Canvas, or Moodle's report of SCORM interactions; none for paper",
          &args->submissions},
         {"--out", "The folder for the gradebook, the overview and the reports", &args->out, "OUT", true},
         {"--roster", "The class as a CSV, .xlsx or .ods file, where all have one exercise", &args->roster, "FILE"},
         id_column_option(&args->id_column),
         encoding_option("each answer and table", &args->encoding),
         code_page_option(&args->code_page),
         {"--overrides", "Marks set by hand; OUT/overrides.csv by default", &args->overrides, "FILE"},
         {"--rubric", "Items added to the rubrics, or changed; OUT/rubric.csv by default", &args->rubric, "FILE"},
         {"--points", "Points from paper, a column for each step; OUT/points.csv by default", &args->points, "FILE"},
         {"--senders", "Files assigned to students by hand; OUT/senders.csv by default", &args->senders, "FILE"},
         {"--confirm", "The decisions on these students, or on all, hold for what the last run showed",
          &args->confirmed, "IDS"},
         {"--fresh", "Count whoever is not in SUBMISSIONS as missing, whatever the last run had", &args->fresh},
         pdf_option(&args->pdf),
         locale_option(&args->locale),
         my_locale_option(&args->my_locale),
         {"--moodle", "The assignment's grading worksheet, for OUT/moodle.csv and OUT/moodle-reports.zip",
          &args->worksheet, "CSV"},
         moodle_columns_option(&args->moodle_columns),
         {"--moodle-overwrite", "For these students, or all, replace what was entered in Moodle by hand",
          &args->overwritten, "IDS"},
         {"--accept-drafts", "Grade what the worksheet calls a draft like any other answer", &args->accepts_drafts},
         {"--canvas", "Write OUT/canvas.csv for the assignment with this column header", &args->assignment, "TITLE"},
         {"--canvas-points", "That assignment's maximum, to which the scores are scaled", &args->canvas_points, "N"},
         jobs_option(&args->jobs)},
        [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
