#include "classroom/moodle/worksheet.hpp"

#include "classroom/hand_ins/attribution.hpp"
#include "classroom/loading.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// For each role of a column, its headers in English, Czech, Slovak and German, or the instructor's own.
std::map<std::string, Names> worksheet_headers(const Names& own_headers) {
    std::map<std::string, Names> known{
        {"identifier", headers::identifier},
        {"name", headers::full_name},
        {"email", headers::email},
        {"id",
         {"ID number", "ID-Nummer", "Matrikelnummer", "Identifikační číslo", "Identifikačné číslo", "ID číslo", "ID"}},
        {"group", headers::group},
        {"grade", headers::grade},
        {"status", {"Status", "Stav"}},
        {"changeable", {"Grade can be changed", "Bewertung kann geändert werden", "Známka může být změněna"}},
        {"submitted",
         {"Last modified (submission)", "Zuletzt geändert (Abgabe)", "Poslední změna (odevzdaný úkol)",
          "Poslední změna (odevzdání)"}},
        {"graded",
         {"Last modified (grade)", "Zuletzt geändert (Bewertung)", "Poslední změna (hodnocení)",
          "Posledná zmena (hodnotenie)"}},
        {"maximum",
         {"Maximum grade", "Maximální známka", "Maximálna známka", "Maximálne hodnotenie", "Bestwertung",
          "Maximale Bewertung", "Höchste Bewertung"}},
        {"scale", {"Scale", "Škála", "Stupnice", "Stupnica", "Skala"}},
        {"feedback",
         {"Feedback comments", "Komentář učitele", "Komentár učiteľa", "Komentáre spätnej väzby",
          "Feedback als Kommentar"}}};
    for (const std::string& setting : own_headers) {
        const std::string role = lower_case(trimmed(setting.substr(0, setting.find('='))));
        if (!has_part(setting, "=")) throw InputError("bad-column-setting"_message.with("text", setting));
        if (!known.contains(role))
            throw InputError(with_a_guess("no-such-column"_message, role,
                                          mapped(known, [](const auto& entry) { return entry.first; })));
        known[role] = {setting.substr(setting.find('=') + 1)};
    }
    return known;
}

/// "Draft (not submitted) - 2 days late -  - " has the state of the submission, and then remarks in no fixed places.
Names parts_of_status(const std::string& status) {
    return mapped(split(replace_all(replace_all(status, " – ", " - "), " - ", "\n"), '\n'), trimmed);
}

std::vector<Sender> moodle_senders(const std::vector<FileEntry>& entries) {
    std::vector<Sender> senders;
    for (const FileEntry& entry : entries) {
        if (std::optional<Sender> sender = moodle_sender_within(entry.name)) senders.push_back(std::move(*sender));
    }
    return senders;
}

}  // namespace

MoodleWorksheet::MoodleWorksheet(const Path& path, const Names& own_headers, const std::string& encoding) {
    const std::map<std::string, Names> known = worksheet_headers(own_headers);
    with_table_file(path, encoding, [&](const TableFile& file) {
        table_ = file.table(known.at("identifier")).value_or(file.table({}).value_or(CsvTable{}));
        if (table_.header.cells.empty()) throw InputError("worksheet-empty"_message);
        for (const auto& [role, names] : known) columns_[role] = table_.column(names);
        if (columns_["id"] == columns_["identifier"]) columns_["id"].reset();
        for (const std::string role : {"identifier", "grade"}) {
            if (columns_[role]) continue;
            throw InputError("worksheet-lacks-column"_message.with("name", known.at(role)[0])
                                 .with("headers", table_.header.cells)
                                 .with("role", role));
        }
        for (const CsvRow& row : table_.rows) {
            const bool needs_a_maximum = columns_["maximum"] && !columns_["scale"] && !number_in(row).empty();
            if (needs_a_maximum && parse_number(cell(row, "maximum")).value_or(0) <= 0)
                throw InputError("maximum-not-positive"_message, {row.line, 0});
        }
    });
    for (std::size_t i = 0; i < table_.rows.size(); ++i) {
        by_number_.emplace(number_in(table_.rows[i]), i);
        by_team_.emplace(simplified(cell(table_.rows[i], "group")), i);
    }
    by_number_.erase("");
    by_team_.erase("");
}

const CsvRow* MoodleWorksheet::row_numbered(const std::string& number) const {
    return by_number_.contains(number) ? &table_.rows[by_number_.at(number)] : nullptr;
}

std::vector<const CsvRow*> MoodleWorksheet::rows_of_team(const std::string& name) const {
    std::vector<const CsvRow*> rows;
    for (auto [entry, end] = by_team_.equal_range(simplified(name)); entry != end; ++entry)
        rows.push_back(&table_.rows[entry->second]);
    return rows;
}

bool MoodleWorksheet::is_draft(const CsvRow& row) const {
    // Of all states, only this has a remark in brackets, and translations keep them.
    const std::string state = parts_of_status(cell(row, "status"))[0];
    return has_part(state, "(") || contains(Names{"draft", "entwurf", "navrh", "koncept"}, simplified(state));
}

std::string MoodleWorksheet::lateness(const CsvRow& row) const {
    const Names endings{" late", " zu spät", " später", " verspätet", " po termínu", " po termíne", " neskoro"};
    for (const std::string& part : parts_of_status(cell(row, "status") + " ")) {
        if (any_of(endings, [&](const std::string& ending) { return part.ends_with(ending); })) return part;
    }
    return {};
}

std::optional<std::size_t> MoodleWorksheet::student_in(const CsvRow& row, const RosterIndex& index) const {
    const std::string email = lower_case(cell(row, "email")), name = cell(row, "name");
    const Students by_email = index.with_key(email), by_id = index.with_key(cell(row, "id"));
    const Students known = united(by_email, by_id);
    if (known.size() > 1) return std::nullopt;
    const Attribution named = attribute_on_platform({Sender::Layout::moodle, name, number_in(row)}, index);
    if (!by_email.empty()) return by_email[0];
    // Moodle's ID number need not be the kind of id that the roster has.
    if (!by_id.empty())
        return named.students.empty() || contains(named.students, by_id[0]) ? std::optional(by_id[0]) : std::nullopt;
    if (!named.is_certain() || named.is_team) return std::nullopt;
    const bool has_another_email = !email.empty() && !index.roster()[named.students[0]].email.empty();
    return has_another_email ? std::nullopt : std::optional(named.students[0]);
}

void MoodleWorksheet::introduce(RosterIndex& index) const {
    const auto is_sure = [&](const CsvRow& row) {
        return !index.with_key(cell(row, "email")).empty() || !index.with_key(cell(row, "id")).empty();
    };
    const auto students = mapped(table_.rows, [&](const CsvRow& row) { return student_in(row, index); });
    std::map<std::size_t, std::vector<const CsvRow*>> by_student;
    std::map<std::string, RosterIndex::Participant> participants;
    for (std::size_t i = 0; i < students.size(); ++i) {
        const CsvRow& row = table_.rows[i];
        const std::string identifier = cell(row, "identifier"), name = cell(row, "name");
        participants[number_in(row)] = {name.empty() ? identifier.substr(0, identifier.size() - number_in(row).size())
                                                     : name};
        if (const std::optional<std::size_t> student = students[i]) by_student[*student].push_back(&row);
    }
    for (const auto& [student, rows] : by_student) {
        // Of namesakes, only an id or an email tells which is on the roster.
        const auto own = rows.size() == 1 ? rows : filtered(rows, [&](const CsvRow* row) { return is_sure(*row); });
        if (own.size() != 1) continue;
        participants[number_in(*own[0])].student = student;
        index.add_to_team(cell(*own[0], "group"), student);
    }
    participants.erase("");
    index.set_participants(std::move(participants));
}

const CsvRow* MoodleWorksheet::row_of(std::size_t student, const RosterIndex& index) const {
    const std::string number = index.number_of(student, Sender::Layout::moodle);
    const RosterIndex::Participant* listed = index.participant(number);
    return listed != nullptr && listed->student == student ? row_numbered(number) : nullptr;
}

Roster MoodleWorksheet::students_behind(const Student& sender) const {
    std::vector<const CsvRow*> rows = rows_of_team(sender.name.empty() ? sender.id : sender.name);
    const CsvRow* own = row_numbered(sender.id);
    if (rows.empty() && own != nullptr &&
        (sender.participant == sender.id || simplified(sender.name) == simplified(cell(*own, "name"))))
        rows = {own};
    if (rows.empty()) return {sender};
    return mapped(rows, [&](const CsvRow* row) {
        return Student{.id = number_in(*row),
                       .name = column("name") || has_teams() ? cell(*row, "name") : sender.name,
                       .group = cell(*row, "group"),
                       .email = cell(*row, "email"),
                       .participant = number_in(*row)};
    });
}

std::vector<const CsvRow*> MoodleWorksheet::rows_of(const Sender& sender) const {
    const CsvRow* own = row_numbered(sender.number);
    const std::vector<const CsvRow*> team = rows_of_team(sender.label);
    return team.empty() && own != nullptr ? std::vector{own} : team;
}

bool MoodleWorksheet::is_of_another_assignment(const std::vector<FileEntry>& entries) const {
    const std::vector<Sender> senders = moodle_senders(entries);
    return !senders.empty() && all_of(senders, [&](const Sender& sender) { return rows_of(sender).empty(); });
}

std::vector<Message> MoodleWorksheet::warnings_on(const std::vector<FileEntry>& entries,
                                                  std::set<const CsvRow*> without_files) const {
    const std::vector<Sender> senders = moodle_senders(entries);
    NameSet later, absent;
    for (const Sender& sender : senders) {
        const std::vector<const CsvRow*> rows = rows_of(sender);
        for (const CsvRow* row : rows) without_files.erase(row);
        if (!rows.empty() && cell(*rows[0], "submitted") == "-")
            later.insert(cfgrade::is_anonymous(sender.label) ? sender.label + " " + sender.number : sender.label);
    }
    for (const CsvRow* row : without_files) {
        if (!senders.empty() && !is_draft(*row) && !contains(Names{"", "-"}, cell(*row, "submitted")))
            absent.insert(cell(*row, column("name") ? "name" : "identifier"));
    }
    std::vector<Message> warnings;
    if (!later.empty()) warnings.push_back("worksheet-older"_message.with("names", Names(later.begin(), later.end())));
    if (!absent.empty())
        warnings.push_back("download-older"_message.with("names", Names(absent.begin(), absent.end())));
    return warnings;
}

}  // namespace cfgrade
