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
    if (request.moodle_worksheet.empty()) throw InputError("sheets-need-worksheet"_message);
    MoodleWorksheet worksheet(request.moodle_worksheet, request.moodle_columns, request.encoding);
    if (worksheet.has_teams()) throw InputError("sheets-for-teams"_message).in_file(request.moodle_worksheet.string());
    return worksheet;
}

}  // namespace

std::string feedback_entry(const std::string& label, const std::string& number, const std::string& file) {
    // Moodle takes what follows the first underscore for the number.
    return replace_all(safe_file_name(label), "_", "-") + "_" + number + "_assignsubmission_file/" + file;
}

std::vector<Message> write_sheets_for_moodle(const ExportRequest& request, const Path& out) {
    if (request.feedback || !request.templates.empty() || !request.locale.empty())
        throw SetupError(
            "the sheets go out as they were generated, so --feedback, --templates and --locale do not apply");
    const ClassFolder folder(request.exercises);
    if (folder.is_one_for_all()) throw InputError("sheet-for-all"_message).in_file(request.exercises.string());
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
        throw InputError(worksheet.is_anonymous() ? "worksheet-anonymous"_message : "nobody-in-worksheet"_message)
            .in_file(request.moodle_worksheet.string());
    write_file(out / "sheets.zip", std::move(zip).finished());

    for (const CsvRow& row : worksheet.table().rows) {
        if (!served.contains(&row))
            without_a_sheet.push_back(worksheet.cell(row, worksheet.column("name") ? "name" : "identifier"));
    }
    std::vector<Message> warnings;
    if (!without_a_row.empty()) warnings.push_back("sheets-without-row"_message.with("ids", without_a_row));
    if (!without_a_sheet.empty()) warnings.push_back("rows-without-sheet"_message.with("names", without_a_sheet));
    return warnings;
}

}  // namespace cfgrade
