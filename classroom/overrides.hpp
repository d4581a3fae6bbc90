#pragma once

#include <map>

#include "checker/grading/grade.hpp"
#include "classroom/files.hpp"
#include "classroom/roster.hpp"

namespace cfgrade {

/// The marks that the instructor has set by hand, from a table with the columns id, step, points and comment. In place
/// of points a row may name a reading. Students go by their places in the roster.
class Overrides {
public:
    static constexpr std::string_view empty_file = "id,step,points,comment\n";
    /// For each column, the headers that it may have.
    static inline const std::vector<Names> columns{{"id", "učo", "matrikelnummer"},
                                                   {"step", "krok", "schritt"},
                                                   {"points", "body", "punkte"},
                                                   {"comment", "komentář", "kommentar"}};

    struct Row {
        int line;
        std::string step;  ///< empty for the total
        double points;
        std::optional<ReadingChoice> reading;
        std::string comment;

        /// The points, or the reading.
        [[nodiscard]] std::string verdict() const;
        [[nodiscard]] std::uint64_t hash() const;
    };

    Overrides() = default;
    /// Throws InputError, with file and line.
    Overrides(const Path& path, const std::string& encoding, const Roster& roster, std::vector<Message>& warnings);

    [[nodiscard]] std::vector<Row> rows_of(std::size_t student) const;
    /// To be thrown for that row.
    [[nodiscard]] InputError error_in(const Row& row, const Message& message) const;

private:
    void read(const CsvTable& table, const Roster& roster, std::vector<Message>& warnings);

    std::string file_;
    std::multimap<std::size_t, Row> rows_;
};

/// To grade with, before apply_overrides().
ChosenReadings readings_in(const std::vector<Overrides::Row>& rows, const Exercise& exercise);
/// The rows must fit the grade's steps and their points.
void apply_overrides(const std::vector<Overrides::Row>& rows, Grade& grade);

}  // namespace cfgrade
