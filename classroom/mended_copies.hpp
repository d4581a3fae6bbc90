#pragma once

#include <map>

#include "classroom/files.hpp"
#include "classroom/roster.hpp"

namespace cfgrade {

/// The answers that the instructor has mended or typed in, as mended/ID.txt in the folder of the grades. Each is graded
/// in place of what was handed in.
class MendedCopies {
public:
    MendedCopies() = default;
    /// Throws InputError for a file that is nobody's, and for two that are one student's.
    MendedCopies(const Path& grades, const Roster& roster);

    /// Where the student's copy is, or would be, below the folder of the grades.
    [[nodiscard]] std::string name_for(std::size_t student, const Roster& roster) const;
    /// Its bytes. Throws InputError.
    [[nodiscard]] std::optional<std::string> of(std::size_t student) const;

private:
    Path grades_;
    std::map<std::size_t, std::string> names_;  ///< by the student's place in the roster
};

}  // namespace cfgrade
