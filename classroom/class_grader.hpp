#pragma once

#include "classroom/class_run.hpp"
#include "classroom/system/parallel.hpp"

namespace cfgrade {

/// Grades every student on `jobs` threads, and writes the folder of the grades. Throws InputError.
ClassResult grade_class(const Path& exercises, const Path& submissions, const ClassGrading& request, unsigned jobs,
                        const Progress& progress);

}  // namespace cfgrade
