#pragma once

#include <map>

#include "checker/grading/grade.hpp"
#include "classroom/files.hpp"
#include "classroom/roster.hpp"
#include "classroom/rubrics.hpp"

namespace cfgrade {

/// The marks that the instructor has set by hand, from a table with the columns id, step, points and comment. In place
/// of points a row may name a reading, and in a column rubric it may name items that are added to them. Students go by
/// their places in the roster.
class Overrides {
public:
    static constexpr std::string_view empty_file = "id,step,points,comment\n";
    static constexpr std::string_view empty_file_with_rubric = "id,step,points,comment,rubric\n";
    /// For each column, the headers that it may have.
    static inline const std::vector<Names> columns{{"id", "učo", "matrikelnummer"},
                                                   {"step", "krok", "schritt"},
                                                   {"points", "body", "punkte"},
                                                   {"comment", "komentář", "kommentar"},
                                                   {"rubric", "kritéria", "kriterien"}};

    struct Row {
        int line;
        std::string step;  ///< empty for the total
        double points;
        std::optional<ReadingChoice> reading = {};
        std::string comment = {};
        std::string items = {};  ///< as the cell has them
        std::string file = {};
        bool is_from_paper = false;
        bool lacks_points = false;          ///< its cell is empty, which beside items that add points means 0
        Rubrics::Selection selection = {};  ///< those items, once `with_items` has looked them up

        /// The points, or the reading.
        [[nodiscard]] std::string verdict() const;
        [[nodiscard]] std::uint64_t hash() const;
        /// To be thrown.
        [[nodiscard]] InputError error(const Message& message) const;
    };

    Overrides() = default;
    /// Throws InputError, with file and line.
    Overrides(const Path& path, const std::string& encoding, const Roster& roster, const Exercise& exercise,
              std::vector<Message>& warnings);

    /// Returns false if the step, or the total, has another mark already.
    bool add_unless_set(std::size_t student, const Row& row);

    [[nodiscard]] std::vector<Row> rows_of(std::size_t student) const;

private:
    void read(const CsvTable& table, const std::string& file, const Roster& roster, const Exercise& exercise,
              std::vector<Message>& warnings);

    std::multimap<std::size_t, Row> rows_;
};

std::vector<Overrides::Row> with_items(std::vector<Overrides::Row> rows, const Rubrics& rubrics,
                                       const Exercise& exercise);
/// To grade with, before apply_overrides().
ChosenReadings readings_in(const std::vector<Overrides::Row>& rows, const Exercise& exercise);
/// The rows must fit the grade's steps and their points.
void apply_overrides(const std::vector<Overrides::Row>& rows, const Exercise& exercise, Grade& grade);

}  // namespace cfgrade
