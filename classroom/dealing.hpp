#pragma once

#include "classroom/class_record.hpp"
#include "classroom/roster.hpp"
#include "classroom/system/parallel.hpp"
#include "generator/sampling/sheet_generator.hpp"

namespace cfgrade {

/// Gives each newcomer, or each new group, variants that nobody in `record` has, and adds them to it. Returns the text
/// of each newcomer's exercise. Throws InputError.
Names deal(const SheetGenerator& generator, const Roster& newcomers, ClassRecord& record, unsigned jobs,
           const Progress& progress);

}  // namespace cfgrade
