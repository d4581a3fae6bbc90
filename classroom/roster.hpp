#pragma once

#include <map>

#include "classroom/formats/table_file.hpp"
#include "model/diagnostic.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

using Roster = std::vector<Student>;

struct RosterFile {
    Roster students;
    Message columns;  ///< a sentence on which column was taken for what
    Names headers;
    /// From an export of Canvas's gradebook: each assignment's points, by its header.
    std::map<std::string, double> points_possible;
    Message guess;  ///< about the encoding

    /// `assignment` is a header, or its title without the number in brackets.
    [[nodiscard]] std::optional<double> points_of(const std::string& assignment) const;
};

/// Without `id_column` it looks for "id", then for the platforms' names for it, and then takes the emails. Throws
/// InputError.
RosterFile read_roster(const TableFile& file, const std::string& id_column = {});
std::string write_roster(const Roster& roster);

/// For each student of `newer`, the place of the same person in `known`. That is by id, or by email where one of the
/// two lists has no other id for them.
std::vector<std::optional<std::size_t>> places_in(const Roster& known, const Roster& newer);
/// Takes over all that `newer` says, apart from the id. Returns whether that changed anything.
bool take_corrections(Student& student, const Student& newer);

/// Finds the students that an instructor's table names by id.
class RosterIds {
public:
    explicit RosterIds(const Roster& roster);

    /// Throws InputError, with `line`.
    [[nodiscard]] std::size_t place_of(const std::string& id, int line) const;

private:
    std::map<std::string, std::size_t> places_;
};

/// The ids 001, 002, …
Roster numbered_roster(std::size_t count);

/// Headers in English, Czech, Slovak and German, which Moodle's worksheets have too. Earlier ones are preferred.
namespace headers {
inline const Names identifier{"Identifier", "Identifikátor", "ID"};
inline const Names grade{"Grade", "Známka", "Hodnotenie", "Bewertung"};
inline const Names email{"email", "email address", "mail", "e-mailová adresa", "e-mail-adresse", "mailadresse"};
inline const Names full_name{"name",
                             "full name",
                             "student name",
                             "student",
                             "jméno",
                             "celé jméno",
                             "celý název",
                             "jméno a příjmení",
                             "příjmení a jméno",
                             "meno",
                             "celé meno",
                             "celý názov",
                             "meno a priezvisko",
                             "priezvisko a meno",
                             "celé meno s titulmi",
                             "vollständiger name"};
inline const Names group{"group",          "groups",           "section",           "skupina",
                         "gruppe",         "skupiny",          "seminární skupina", "študijná skupina",
                         "krúžok",         "gruppen",          "übungsgruppe",      "tutorial",
                         "tutorial group", "seminar group",    "cvičení",           "cvičenie",
                         "kroužek",        "studijní skupina", "paralelka",         "übung",
                         "tutorium"};
}  // namespace headers

}  // namespace cfgrade
