#include "classroom/roster.hpp"

#include <fmt/format.h>

#include "classroom/hand_ins/sender.hpp"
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
/// Moodle's, which a site may leave empty for anybody.
const Names optional_id_headers{"id number", "id-nummer", "identifikační číslo", "identifikačné číslo", "id číslo"};
const Names participant_headers{"participant", "identifier", "identifikátor"};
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
        {&Student::participant, participant_headers, false},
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

bool is_from_canvas(const CsvTable& table) {
    const bool has_split_names = table.column({"last name"}) == 0 && table.column({"first name"}) == 1;
    return (has_split_names ? table.column({"id"}) == 2
                            : table.column({"student"}) == 0 && table.column({"id"}) == 1) &&
           table.column({"sis user id", "sis login id", "section"});
}

/// In Moodle's grading worksheet, the column of "Participant 7". Its German header is ID. Our own rosters have no
/// grades.
Column worksheet_identifiers(const CsvTable& table) {
    const Column column = table.column(headers::identifier);
    const auto has_a_participant = [&](const CsvRow& row) {
        return !is_number(row.cell(column)) && !trailing_digits(row.cell(column)).empty() &&
               is_anonymous(row.cell(column));
    };
    return table.column(headers::grade) && any_of(table.rows, has_a_participant) ? column : std::nullopt;
}

class RosterReader {
public:
    RosterReader(const CsvTable& table, const std::string& id_column)
        : table_(table),
          id_(table.column(id_column.empty() ? id_headers : Names{id_column})),
          name_(table.column(headers::full_name)),
          given_name_(table.column(given_name_headers)),
          surname_(table.column(surname_headers)),
          columns_(mapped(plain_fields(), [&](const Field& field) { return table.column(field.headers); })),
          is_from_canvas_(is_from_canvas(table)) {
        if (given_name_ && surname_) name_.reset();
        if (!column_for(&Student::platform_id) && is_from_canvas_)
            column_for(&Student::platform_id) = table.column({"id"});
        if (column_for(&Student::github) == column_for(&Student::login)) column_for(&Student::github).reset();
        const Column identifiers = worksheet_identifiers(table);
        if (identifiers) {
            column_for(&Student::participant) = identifiers;
            // The worksheet names groups only where they hand in together.
            column_for(&Student::team) = column_for(&Student::group);
        }
        if (id_column.empty()) choose_the_ids(identifiers);
    }

    [[nodiscard]] bool has_ids() const { return id_ || spare_id_; }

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
            if (row.cells == table_.header.cells ||
                (is_from_canvas_ && name_in(row).empty() && row.cell(column_for(&Student::platform_id)).empty()))
                continue;
            Student student{id_in(row), name_in(row)};
            for (std::size_t i = 0; i < columns_.size(); ++i)
                student.*plain_fields()[i].member = one_line(row.cell(columns_[i]));
            if (const Message fault = fault_of(student, row); !fault.empty())
                problems_.push_back({{row.line, 0}, fault});
            roster.students.push_back(std::move(student));
        }
        if (!problems_.empty()) throw InputError(problems_);
        if (roster.students.empty()) throw InputError("roster-empty"_message, {table_.header.line, 0});
        return roster;
    }

private:
    Column& column_for(std::string Student::*member) {
        const Field* field = first_where(plain_fields(), [&](const Field& each) { return each.member == member; });
        return columns_[field - plain_fields().data()];
    }

    /// The email is all that Moodle's lists share. A participant number holds for one assignment only, so it serves
    /// just under anonymous marking, where there is nothing else.
    void choose_the_ids(Column identifiers) {
        if (identifiers && id_ == identifiers) id_ = table_.column(without(id_headers, {"id"}));
        if (id_ && id_ != table_.column(optional_id_headers)) return;
        const auto is_filled = [&](const CsvRow& row) { return !row.cell(id_).empty(); };
        if (id_ && all_of(table_.rows, is_filled)) return;
        spare_id_ = column_for(&Student::email) ? column_for(&Student::email) : identifiers;
        if (spare_id_ && !any_of(table_.rows, is_filled)) id_.reset();
    }

    std::string id_in(const CsvRow& row) {
        if (!row.cell(id_).empty()) return one_line(row.cell(id_));
        const std::string spare = one_line(row.cell(spare_id_));
        return spare_id_ == column_for(&Student::email) ? spare : trailing_digits(spare);
    }

    /// Beside a column for one half of the name, "Name" or "Jméno" is either the other half or the whole.
    [[nodiscard]] std::string name_in(const CsvRow& row) const {
        const std::string name = one_line(row.cell(name_)), given = one_line(row.cell(given_name_)),
                          surname = one_line(row.cell(surname_));
        if (!name.empty() && has_words(name, given_name_ ? given : surname)) return name;
        if (given == surname && !given.empty()) return given;
        return join(filtered(Names{given, name, surname}, [](const std::string& part) { return !part.empty(); }), " ");
    }

    Message fault_of(const Student& student, const CsvRow& row) {
        if (student.id.empty()) return "row-without-id"_message;
        // Folders that differ only in case are one folder on Windows and macOS.
        const auto [earlier, is_new] = line_of_.try_emplace(lower_case(student.id), row.line);
        if (!is_new)
            return "id-twice"_message.with("id", student.id).with("first", earlier->second).with("line", row.line);
        if (printable(student.id) != student.id || safe_file_name(student.id).size() > 200) return "unfit-id"_message;
        if (has_part(student.id, "E+") && parse_number(student.id)) return "id-rounded"_message.with("id", student.id);
        if (table_.is_too_wide(row)) return "roster-row-too-wide"_message;
        return {};
    }

    [[nodiscard]] Message columns_taken() const {
        std::vector<std::pair<std::string, std::vector<Column>>> uses{{"id", {id_, spare_id_}},
                                                                      {"name", {given_name_, name_, surname_}}};
        for (std::size_t i = 0; i < columns_.size(); ++i) uses.push_back({plain_fields()[i].headers[0], {columns_[i]}});
        const auto quoted = [&](Column column) {
            return "quoted"_message.with("text", shortened(table_.header.cell(column), 40));
        };
        std::vector<Message> taken, unused;
        std::vector<Column> used;
        for (const auto& [field, candidates] : uses) {
            const std::vector<Column> columns = filtered(candidates, [](Column column) { return column.has_value(); });
            const std::vector<Message> names = mapped(columns, quoted);
            Message use = "field-from"_message.with("columns", names);
            if (field == "id" && names.size() > 1)
                use = "field-from-either"_message.with("first", names[0]).with("second", names[1]);
            if (!names.empty())
                taken.push_back(use.with("field", Message::of_family("roster-field", replace_all(field, " ", "-"))));
            append(used, columns);
        }
        for (std::size_t i = 0; i < table_.header.cells.size(); ++i) {
            if (!contains(used, Column(i)) && !table_.header.cell(i).empty()) unused.push_back(quoted(i));
        }
        const Message sentence = table_.sheet.empty() ? "columns-taken"_message : "columns-taken-on-sheet"_message;
        return joined({sentence.with("name", table_.sheet).with("uses", joined(taken, "; ")),
                       unused.empty() ? Message{} : "columns-unused"_message.with("columns", unused)});
    }

    const CsvTable& table_;
    Column id_, name_, given_name_, surname_;
    Column spare_id_;              ///< for the rows without an id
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
    for (const Names& keys : id_column.empty() ? std::vector{id_headers, headers::email, participant_headers}
                                               : std::vector<Names>{{id_column}}) {
        const std::optional<CsvTable> table = file.table(keys);
        if (!table) continue;
        RosterReader reader(*table, id_column);
        if (!reader.has_ids()) continue;
        RosterFile roster = reader.read();
        roster.guess = file.guess;
        return roster;
    }
    const std::optional<CsvTable> any = file.table({});
    const Message lack =
        id_column.empty() ? "no-id-column"_message : "no-column-called"_message.with("name", id_column);
    const Message found = any ? "first-row-has"_message.with("headers", any->header.cells) : Message{};
    throw InputError(joined({joined({lack, found}, "; "), "name-the-id-column"_message}, ". "),
                     {any ? any->header.line : 0, 0});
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

std::vector<std::optional<std::size_t>> places_in(const Roster& known, const Roster& newer) {
    std::map<std::string, std::size_t> by_id;
    std::multimap<std::string, std::size_t> by_email;
    for (std::size_t i = 0; i < known.size(); ++i) {
        by_id[lower_case(known[i].id)] = i;
        by_email.emplace(lower_case(known[i].email), i);
    }
    const auto has_no_lasting_id = [](const Student& student) {
        return student.id == student.email || is_anonymous(student.id);
    };
    return mapped(newer, [&](const Student& student) -> std::optional<std::size_t> {
        if (const auto found = by_id.find(lower_case(student.id)); found != by_id.end()) return found->second;
        const std::string email = lower_case(student.email);
        if (email.empty() || by_email.count(email) != 1) return std::nullopt;
        const std::size_t place = by_email.find(email)->second;
        return has_no_lasting_id(student) || has_no_lasting_id(known[place]) ? std::optional(place) : std::nullopt;
    });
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
    throw InputError((is_number(id) ? "no-such-number"_message : "no-such-id"_message).with("id", id), {line, 0});
}

Roster numbered_roster(std::size_t count) {
    Roster roster;
    for (std::size_t i = 1; i <= count; ++i) roster.push_back({fmt::format("{:03}", i)});
    return roster;
}

}  // namespace cfgrade
