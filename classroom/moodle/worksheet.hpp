#pragma once

#include "classroom/files.hpp"
#include "classroom/hand_ins/roster_index.hpp"

namespace cfgrade {

/// Moodle's offline grading worksheet, as the instructor downloaded it.
class MoodleWorksheet {
public:
    /// `own_headers` are such as grade=Nota, for a language that is not built in. Throws InputError.
    MoodleWorksheet(const Path& path, const Names& own_headers, const std::string& encoding);

    [[nodiscard]] const CsvTable& table() const { return table_; }
    /// `role` is one that --moodle-columns takes.
    [[nodiscard]] std::optional<std::size_t> column(const std::string& role) const { return columns_.at(role); }
    [[nodiscard]] std::string cell(const CsvRow& row, const std::string& role) const { return row.cell(column(role)); }
    [[nodiscard]] std::string number_in(const CsvRow& row) const { return trailing_digits(cell(row, "identifier")); }
    /// Null if there is no such participant.
    [[nodiscard]] const CsvRow* row_numbered(const std::string& number) const;

    [[nodiscard]] bool is_anonymous() const { return !column("name") && !column("email") && !column("id"); }
    /// Whether groups hand in together. Moodle then numbers their folders by the groups, and not by participants.
    [[nodiscard]] bool has_teams() const { return column("group").has_value(); }
    [[nodiscard]] bool is_draft(const CsvRow& row) const;
    /// In Moodle's words, such as "2 days late". Empty if it was in time.
    [[nodiscard]] std::string lateness(const CsvRow& row) const;

    /// Ties the participant numbers to students, by id, email or name, and makes the teams known.
    void introduce(RosterIndex& index) const;
    /// The row that `introduce` has tied to the student, or null.
    [[nodiscard]] const CsvRow* row_of(std::size_t student, const RosterIndex& index) const;
    /// For a class without a roster: who is behind a sender. That is all members of a team, or one student.
    [[nodiscard]] Roster students_behind(const Student& sender) const;
    /// Whether a download with these entries comes from Moodle, and has none of these participants.
    [[nodiscard]] bool is_of_another_assignment(const std::vector<FileEntry>& entries) const;
    /// Whether it is older than a download with these entries, or newer. `without_files` have no earlier ones either.
    [[nodiscard]] std::vector<Message> warnings_on(const std::vector<FileEntry>& entries,
                                                   std::set<const CsvRow*> without_files) const;

private:
    [[nodiscard]] std::optional<std::size_t> student_in(const CsvRow& row, const RosterIndex& index) const;
    [[nodiscard]] std::vector<const CsvRow*> rows_of_team(const std::string& name) const;
    [[nodiscard]] std::vector<const CsvRow*> rows_of(const Sender& sender) const;

    CsvTable table_;
    std::map<std::string, std::optional<std::size_t>> columns_;  ///< by role
    std::map<std::string, std::size_t> by_number_;
    std::multimap<std::string, std::size_t> by_team_;  ///< simplified()
};

}  // namespace cfgrade
