#include "classroom/roster.hpp"

#include <map>

#include <fmt/format.h>
#include "classroom/csv.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Headers = std::vector<std::string>;

/// Canvas puts such rows under its header, and spreadsheets repeat the header on each page.
bool is_no_student(const CsvRow& row, const CsvTable& table) {
    return row.cells == table.header.cells || simplified(row.cell(0)) == "pointspossible";
}

std::string one_line(const std::string& cell) {
    return replace_all(replace_all(without_formula_guard(cell), "\n", " "), "\u00A0", " ");
}

}  // namespace

Roster read_roster(const std::string& text, const std::string& id_column) {
    const Headers ids = id_column.empty()
                            ? Headers{"id", "student id", "id number", "sid", "student number", "učo", "matrikelnummer"}
                            : Headers{id_column};
    const std::optional<CsvTable> table = read_csv(text, ids);
    if (!table) {
        const std::optional<CsvTable> any = read_csv(text, {});
        throw SetupError("no column is called '" + ids[0] + "'" +
                             (any ? "; the first row has " + listed(any->header.cells) : "") +
                             ". Name the column that holds the ids with --id-column",
                         {any ? any->header.line : 0, 0});
    }
    const auto id = table->column(ids), name = table->column({"name", "full name", "student name", "student", "jméno"}),
               first = table->column({"first name", "given name", "vorname"}),
               last = table->column({"last name", "surname", "family name", "nachname", "příjmení"}),
               group = table->column({"group", "groups", "section", "skupina", "gruppe"}),
               email = table->column({"email", "email address", "mail"}),
               login = table->column({"login", "github", "github username", "username", "sis login id"}),
               platform =
                   table->column({"platform id", "moodle id", "canvas id", "user id", "identifier", "participant"});
    Roster roster;
    std::vector<Diagnostic> problems;
    std::map<std::string, int> line_of;
    for (const CsvRow& row : table->rows) {
        if (is_no_student(row, *table)) continue;
        const auto cell = [&](std::optional<std::size_t> column) { return one_line(row.cell(column)); };
        const std::string given = cell(first ? first : name);
        const Student student{
            cell(id),    last && !has_part(given, cell(last)) ? trimmed(given + " " + cell(last)) : given,
            cell(group), cell(email),
            cell(login), cell(platform)};
        const auto complain = [&](const std::string& message) {
            problems.push_back({{row.line, 0}, untranslated(message)});
        };
        // Folders that differ only in case are one folder on Windows and macOS.
        const auto [earlier, is_new] = line_of.try_emplace(lower_case(student.id), row.line);
        if (student.id.empty()) {
            complain("this row has no id; give it one or remove it");
        } else if (!is_new) {
            complain("the id '" + student.id + "' is on line " + std::to_string(earlier->second) +
                     " and again on line " + std::to_string(row.line));
        } else if (printable(student.id) != student.id || safe_file_name(student.id).size() > 200) {
            complain("this id is too long, or holds control characters");
        } else if (has_part(student.id, "E+") && parse_number(student.id)) {
            complain("a spreadsheet has rounded the id to " + student.id +
                     "; format the column as text and export it again");
        } else if (any_of(subrange(row.cells, table->header.cells.size()),
                          [](const std::string& extra) { return !trimmed(extra).empty(); })) {
            complain(
                "this row has more cells than the header; put quotation marks around a cell that holds the separator");
        }
        roster.push_back(student);
    }
    if (!problems.empty()) throw InputError(problems);
    if (roster.empty()) throw SetupError("there is no student under the header", {table->header.line, 0});
    return roster;
}

std::string write_roster(const Roster& roster) {
    std::string text = "\xEF\xBB\xBFid,name,group,email,login,platform id\r\n";
    for (const Student& s : roster)
        text += join(mapped(Headers{s.id, s.name, s.group, s.email, s.login, s.platform_id}, csv_text), ",") + "\r\n";
    return text;
}

Roster numbered_roster(std::size_t count) {
    Roster roster;
    for (std::size_t i = 1; i <= count; ++i) roster.push_back({fmt::format("{:03}", i)});
    return roster;
}

}  // namespace cfgrade
