#include "classroom/roster.hpp"

#include <fmt/format.h>

#include "model/containers.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Column = std::optional<std::size_t>;

const Names id_headers{"id",
                       "student id",
                       "id number",
                       "sid",
                       "student number",
                       "učo",
                       "matrikelnummer",
                       "matrikelnr",
                       "matr.-nr.",
                       "id-nummer",
                       "osobní číslo",
                       "osobné číslo",
                       "identifikační číslo",
                       "identifikačné číslo",
                       "id číslo",
                       "číslo studenta",
                       "číslo študenta",
                       "ais id"};
const Names given_name_headers{"first name", "given name", "vorname", "vornamen", "křestní jméno", "krstné meno"};
const Names surname_headers{"last name", "surname",    "family name", "nachname",
                            "příjmení",  "priezvisko", "familienname"};

/// A field of a student that is one column. The first of its headers is our own.
struct Field {
    std::string Student::*member;
    Names headers;
    bool is_always_written = true;
};

const std::vector<Field>& plain_fields() {
    static const std::vector<Field> fields{
        {&Student::group, headers::group},
        {&Student::email, headers::email},
        {&Student::login,
         {"login", "username", "sis login id", "uživatelské jméno", "přihlašovací jméno", "používateľské meno",
          "prihlasovacie meno", "anmeldename", "benutzername", "github", "github username"}},
        {&Student::platform_id, {"platform id", "moodle id", "canvas id", "user id"}},
        {&Student::github, {"github", "github username", "github login"}, false},
        {&Student::participant, {"participant", "identifier", "identifikátor"}, false},
        {&Student::team, {"team", "tým", "tím"}, false}};
    return fields;
}

/// Without the direction marks and soft hyphens that come along when a name is pasted.
std::string one_line(const std::string& cell) {
    std::string text = replace_all(replace_all(without_formula_guard(cell), "\n", " "), "\u00A0", " ");
    for (const char* invisible : {"\u200B", "\u200E", "\u200F", "\u00AD"}) text = replace_all(text, invisible, "");
    return text;
}

bool has_words(const std::string& whole, const std::string& words) {
    return has_part(" " + replace_all(whole, ",", " ") + " ", " " + words + " ");
}

class RosterReader {
public:
    RosterReader(const CsvTable& table, const Names& ids)
        : table_(table),
          id_(table.column(ids)),
          name_(table.column(headers::full_name)),
          given_name_(table.column(given_name_headers)),
          surname_(table.column(surname_headers)),
          columns_(mapped(plain_fields(), [&](const Field& field) { return table.column(field.headers); })),
          is_from_canvas_(table.column({"student"}) == 0 && table.column({"id"}) == 1 &&
                          table.column({"sis user id", "sis login id", "section"})) {
        if (given_name_ && surname_) name_.reset();
        if (!column_for(&Student::platform_id) && is_from_canvas_) column_for(&Student::platform_id) = 1;
        if (column_for(&Student::github) == column_for(&Student::login)) column_for(&Student::github).reset();
    }

    RosterFile read() {
        RosterFile roster{.columns = columns_taken(), .headers = table_.header.cells};
        for (const CsvRow& row : table_.rows) {
            if (simplified(row.cell(0)) == "pointspossible") {
                for (std::size_t i = 0; i < table_.header.cells.size(); ++i) {
                    if (const auto points = parse_number(row.cell(i)))
                        roster.points_possible[table_.header.cell(i)] = *points;
                }
                continue;
            }
            // Spreadsheets repeat the header on each page, and Canvas has a row of posting policies.
            if (row.cells == table_.header.cells || (is_from_canvas_ && row.cell(0).empty() && row.cell(1).empty()))
                continue;
            Student student{one_line(row.cell(id_)), name_in(row)};
            for (std::size_t i = 0; i < columns_.size(); ++i)
                student.*plain_fields()[i].member = one_line(row.cell(columns_[i]));
            if (std::string fault = fault_of(student, row); !fault.empty())
                problems_.push_back({{row.line, 0}, untranslated(fault)});
            roster.students.push_back(std::move(student));
        }
        if (!problems_.empty()) throw InputError(problems_);
        if (roster.students.empty()) throw SetupError("there is no student under the header", {table_.header.line, 0});
        return roster;
    }

private:
    Column& column_for(std::string Student::*member) {
        const Field* field = first_where(plain_fields(), [&](const Field& each) { return each.member == member; });
        return columns_[field - plain_fields().data()];
    }

    /// Beside a column for one half of the name, "Name" or "Jméno" is either the other half or the whole.
    [[nodiscard]] std::string name_in(const CsvRow& row) const {
        const std::string name = one_line(row.cell(name_)), given = one_line(row.cell(given_name_)),
                          surname = one_line(row.cell(surname_));
        if (!name.empty() && has_words(name, given_name_ ? given : surname)) return name;
        if (given == surname && !given.empty()) return given;
        return join(filtered(Names{given, name, surname}, [](const std::string& part) { return !part.empty(); }), " ");
    }

    std::string fault_of(const Student& student, const CsvRow& row) {
        if (student.id.empty()) return "this row has no id; give it one or remove it";
        // Folders that differ only in case are one folder on Windows and macOS.
        const auto [earlier, is_new] = line_of_.try_emplace(lower_case(student.id), row.line);
        if (!is_new)
            return fmt::format("the id '{}' is on line {} and again on line {}", student.id, earlier->second, row.line);
        if (printable(student.id) != student.id || safe_file_name(student.id).size() > 200)
            return "this id is too long, or holds control characters";
        if (has_part(student.id, "E+") && parse_number(student.id))
            return "a spreadsheet has rounded the id to " + student.id +
                   "; format the column as text and export it again";
        if (table_.is_too_wide(row))
            return "this row has more cells than the header; put quotation marks around a cell that holds the "
                   "separator";
        return {};
    }

    [[nodiscard]] std::string columns_taken() const {
        std::vector<std::pair<std::string, std::vector<Column>>> uses{{"id", {id_}},
                                                                      {"name", {given_name_, name_, surname_}}};
        for (std::size_t i = 0; i < columns_.size(); ++i) uses.push_back({plain_fields()[i].headers[0], {columns_[i]}});
        const auto quoted = [&](Column column) { return "'" + shortened(table_.header.cell(column), 40) + "'"; };
        Names taken, unused;
        std::vector<Column> used;
        for (const auto& [field, candidates] : uses) {
            const std::vector<Column> columns = filtered(candidates, [](Column column) { return column.has_value(); });
            if (!columns.empty()) taken.push_back(field + " from " + listed(mapped(columns, quoted)));
            append(used, columns);
        }
        for (std::size_t i = 0; i < table_.header.cells.size(); ++i) {
            if (!contains(used, Column(i)) && !table_.header.cell(i).empty()) unused.push_back(quoted(i));
        }
        return (table_.sheet.empty() ? "Roster: " : "Roster, on the sheet '" + table_.sheet + "': ") +
               join(taken, "; ") + "." + (unused.empty() ? "" : " Not used: " + listed(unused) + ".");
    }

    const CsvTable& table_;
    Column id_, name_, given_name_, surname_;
    std::vector<Column> columns_;  ///< by plain field
    bool is_from_canvas_;
    std::map<std::string, int> line_of_;
    std::vector<Diagnostic> problems_;
};

}  // namespace

std::optional<double> RosterFile::points_of(const std::string& assignment) const {
    for (const auto& [header, points] : points_possible) {
        if (header == assignment || header.substr(0, header.rfind(" (")) == assignment) return points;
    }
    return std::nullopt;
}

RosterFile read_roster(const TableFile& file, const std::string& id_column) {
    const Names ids = id_column.empty() ? id_headers : Names{id_column};
    const std::optional<CsvTable> table = file.table(ids);
    if (!table) {
        const std::optional<CsvTable> any = file.table({});
        throw SetupError("no column is called '" + ids[0] + "'" +
                             (any ? "; the first row has " + listed(any->header.cells) : "") +
                             ". Name the column that holds the ids with --id-column",
                         {any ? any->header.line : 0, 0});
    }
    RosterFile roster = RosterReader(*table, ids).read();
    roster.guess = file.guess;
    return roster;
}

std::string write_roster(const Roster& roster) {
    const std::vector<Field> fields = filtered(plain_fields(), [&](const Field& field) {
        return field.is_always_written ||
               any_of(roster, [&](const Student& student) { return !(student.*field.member).empty(); });
    });
    std::string text = byte_order_mark + "id,name," +
                       join(mapped(fields, [](const Field& field) { return field.headers[0]; }), ",") + "\r\n";
    for (const Student& student : roster)
        text += csv_row(concatenated({student.id, student.name},
                                     mapped(fields, [&](const Field& field) { return student.*field.member; })));
    return text;
}

bool take_corrections(Student& student, const Student& newer) {
    bool has_changed = false;
    for (const auto member :
         concatenated({&Student::name}, mapped(plain_fields(), [](const Field& field) { return field.member; }))) {
        if ((newer.*member).empty() || newer.*member == student.*member) continue;
        student.*member = newer.*member;
        has_changed = true;
    }
    return has_changed;
}

RosterIds::RosterIds(const Roster& roster) {
    for (std::size_t i = 0; i < roster.size(); ++i) places_[lower_case(roster[i].id)] = i;
}

std::size_t RosterIds::place_of(const std::string& id, int line) const {
    if (const auto found = places_.find(lower_case(id)); found != places_.end()) return found->second;
    throw SetupError(
        "no student has the id '" + id + "'" + (is_number(id) ? "; did a spreadsheet drop its leading zeros?" : ""),
        {line, 0});
}

Roster numbered_roster(std::size_t count) {
    Roster roster;
    for (std::size_t i = 1; i <= count; ++i) roster.push_back({fmt::format("{:03}", i)});
    return roster;
}

}  // namespace cfgrade
