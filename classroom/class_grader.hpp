#pragma once

#include "classroom/gradebook.hpp"
#include "classroom/hand_ins/answer_file.hpp"
#include "classroom/system/parallel.hpp"

namespace cfgrade {

struct ClassGrading {
    Path exercises;
    Path submissions;
    Path out;
    std::optional<Roster> roster = {};  ///< for one exercise for all; without it, whoever handed in is the class
    Path overrides = {};                ///< by default overrides.csv in `out`
    Path senders = {};                  ///< by default senders.csv in `out`
    bool is_fresh = false;              ///< whoever is not in this download is missing, whatever an earlier run had
    FileOptions files = {};
    Path moodle_worksheet = {};
    Names moodle_columns = {};
    std::string canvas_assignment = {};
    std::optional<double> canvas_points = {};
    unsigned jobs = 0;
    Progress progress = {};
};

struct ClassResult {
    Gradebook book;
    bool is_rerun = false;
    std::size_t carried_over = 0;  ///< the students whose answers are from an earlier download
    Names warnings = {};
};

/// Grades every student and writes the reports, the overview and the gradebook. Nothing in `out` changes until all
/// is ready, and the instructor's own files never do. Throws InputError.
ClassResult grade_class(const ClassGrading& request);

}  // namespace cfgrade
