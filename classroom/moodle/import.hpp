#pragma once

#include "classroom/class_run.hpp"

namespace cfgrade {

constexpr const char *moodle_marks_name = "moodle.csv", *moodle_grades_name = "moodle-grades-only.csv",
                     *moodle_reports_name = "moodle-reports.zip";

/// Writes all that goes back into Moodle to `folder`, which has the run's reports already. The run has a worksheet.
/// It adds warnings and advice to `result`. Throws InputError.
void write_moodle_import(const ClassRun& run, ClassResult& result, const Path& folder);

}  // namespace cfgrade
