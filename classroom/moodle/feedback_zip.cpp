#include "classroom/moodle/feedback_zip.hpp"

#include "classroom/class_folder.hpp"
#include "classroom/moodle/worksheet.hpp"
#include "model/containers.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// The first that a student has is handed out. A PDF is one that the instructor has compiled.
const Names handouts{"handout.pdf", "handout.html", "handout.md", "handout.tex"};

MoodleWorksheet worksheet_for_sheets(const ExportRequest& request) {
    if (request.moodle_worksheet.empty())
        throw SetupError(
            "Moodle delivers files by its participant numbers; pass the assignment's grading worksheet with --moodle");
    MoodleWorksheet worksheet(request.moodle_worksheet, request.moodle_columns, request.encoding);
    if (worksheet.has_teams())
        throw SetupError(
            "in this assignment teams hand in together, and Moodle then delivers files by numbers that the worksheet "
            "lacks. "
            "Hand the sheets out through another assignment, without group submission")
            .in_file(request.moodle_worksheet.string());
    return worksheet;
}

}  // namespace

std::string feedback_entry(const std::string& label, const std::string& number, const std::string& file) {
    // Moodle takes what follows the first underscore for the number.
    return replace_all(safe_file_name(label), "_", "-") + "_" + number + "_assignsubmission_file/" + file;
}

Names write_sheets_for_moodle(const ExportRequest& request, const Path& out) {
    if (request.feedback || !request.templates.empty() || !request.locale.empty())
        throw SetupError(
            "the sheets go out as they were generated, so --feedback, --templates and --locale do not apply");
    const ClassFolder folder(request.exercises);
    if (folder.is_one_for_all())
        throw SetupError("with one exercise for all, attach its sheet to the assignment itself")
            .in_file(request.exercises.string());
    const MoodleWorksheet worksheet = worksheet_for_sheets(request);
    RosterIndex index(folder.roster());
    worksheet.introduce(index);

    const std::map<std::string, std::string> files = folder.students_files(concatenated(handouts, {"answer.txt"}));
    ArchiveWriter zip;
    Names without_a_row, without_a_sheet;
    std::set<const CsvRow*> served;
    for (std::size_t i = 0; i < folder.roster().size(); ++i) {
        const std::string &id = folder.roster()[i].id, own = safe_file_name(id) + "/";
        const CsvRow* row = worksheet.row_of(i, index);
        if (row == nullptr) without_a_row.push_back(id);
        const std::string* handout =
            first_where(handouts, [&](const std::string& name) { return files.contains(own + name); });
        if (row == nullptr || handout == nullptr) continue;
        served.insert(row);
        for (const std::string& name : Names{*handout, "answer.txt"}) {
            if (files.contains(own + name))
                zip.add({feedback_entry(id, worksheet.number_in(*row), name), files.at(own + name)});
        }
    }
    if (served.empty())
        throw SetupError(worksheet.is_anonymous()
                             ? "marking is anonymous, so this worksheet does not say who is who. Generate the class "
                               "with it as the roster"
                             : "no student of the class is in this worksheet, by email, id or name")
            .in_file(request.moodle_worksheet.string());
    write_file(out / "sheets.zip", std::move(zip).finished());

    for (const CsvRow& row : worksheet.table().rows) {
        if (!served.contains(&row))
            without_a_sheet.push_back(worksheet.cell(row, worksheet.column("name") ? "name" : "identifier"));
    }
    Names warnings;
    if (!without_a_row.empty())
        warnings.push_back("the worksheet has no row that is surely that of " + listed(without_a_row) +
                           ", so the zip lacks their sheets");
    if (!without_a_sheet.empty())
        warnings.push_back("in Moodle, " + listed(without_a_sheet) +
                           " will get no sheet. Add late enrolments with 'generate --update'");
    return warnings;
}

}  // namespace cfgrade
