#pragma once

#include "classroom/gradebook.hpp"
#include "classroom/parallel.hpp"

namespace cfgrade {

struct ClassGrading {
    Path exercises;
    Path submissions;
    Path out;
    std::optional<Roster> roster = {};  ///< for one exercise for all; without it, whoever handed in is the class
    Path overrides = {};                ///< by default overrides.csv in `out`
    Path moodle_worksheet = {};
    std::string canvas_assignment = {};
    unsigned jobs = 0;
    Progress progress = {};
};

struct ClassResult {
    Gradebook book;
    Names warnings;
};

/// Grades every student and writes the reports, the overview and the gradebook. Nothing in `out` changes until all
/// is ready, and the overrides never do. Throws InputError.
ClassResult grade_class(const ClassGrading& request);

}  // namespace cfgrade
