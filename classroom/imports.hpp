#pragma once

#include "classroom/csv.hpp"
#include "classroom/gradebook.hpp"

/// Files for the platforms' gradebooks. Only rows with the status `graded` go in.
namespace cfgrade {

/// Moodle's offline grading worksheet, as the instructor downloaded it.
class MoodleWorksheet {
public:
    /// Throws InputError.
    explicit MoodleWorksheet(const Path& path);

    /// Ties the participant numbers in the download to students, by id, email or name.
    void introduce(RosterIndex& index) const;
    /// With only the grade and the feedback changed. `left_out` receives the graded students who have no row.
    [[nodiscard]] std::string filled(const Gradebook& book, const RosterIndex& index, Names& left_out) const;

private:
    CsvTable table_;
    std::size_t identifier_ = 0;
    std::size_t grade_ = 0;
};

/// `assignment` is the column's header in Canvas, such as "Homework 1 (7734)".
std::string canvas_import(const Gradebook& book, const std::string& assignment);

}  // namespace cfgrade
