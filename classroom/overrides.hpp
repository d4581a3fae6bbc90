#pragma once

#include <map>

#include "checker/grading/grade.hpp"
#include "classroom/files.hpp"
#include "classroom/roster.hpp"

namespace cfgrade {

/// The marks that the instructor has set by hand, from a table with the columns id, step, points and comment. Students
/// go by their places in the roster.
class Overrides {
public:
    static constexpr std::string_view empty_file = "id,step,points,comment\n";

    Overrides() = default;
    /// Throws InputError, with file and line.
    Overrides(const Path& path, const Roster& roster, Names& warnings);

    /// An empty step sets the total. Throws InputError for a step or points that the exercise does not have.
    void apply(std::size_t student, Grade& grade) const;
    /// Changes whenever the student's rows do. 0 if there are none.
    [[nodiscard]] std::uint64_t hash_for(std::size_t student) const;

private:
    struct Row {
        int line;
        std::string step;
        double points;
        std::string comment;
    };

    void read(const CsvTable& table, const Roster& roster, Names& warnings);

    std::string file_;
    std::multimap<std::size_t, Row> rows_;
};

}  // namespace cfgrade
