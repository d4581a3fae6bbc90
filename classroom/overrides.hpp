#pragma once

#include <map>

#include "checker/grading/grade.hpp"
#include "classroom/files.hpp"

namespace cfgrade {

/// The marks that the instructor has set by hand, from a CSV with the columns id, step, points and comment.
class Overrides {
public:
    static constexpr std::string_view empty_file = "id,step,points,comment\n";

    Overrides() = default;
    /// Throws InputError, with file and line.
    Overrides(const Path& path, const Roster& roster);

    /// An empty step sets the total. Throws InputError for a step or points that the exercise does not have.
    void apply(const std::string& id, Grade& grade) const;

private:
    struct Row {
        int line;
        std::string step;
        double points;
        std::string comment;
    };

    std::string file_;
    std::multimap<std::string, Row> rows_;
};

}  // namespace cfgrade
