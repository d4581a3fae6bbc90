#pragma once

#include "checker/report/wording.hpp"
#include "classroom/system/parallel.hpp"
#include "generator/audit/audit.hpp"

namespace cfgrade {

/// Audits the first `variants` of a spec, or an exercise. `progress` starts again with each batch of slips. Throws
/// InputError.
Audit self_test(const Exercise& exercise, const std::string& seed, std::size_t variants, unsigned jobs,
                const Progress& progress);
/// What was tried and found, without a line end after its last sentence.
std::string audit_text(const Audit& audit, const Wording& wording);

}  // namespace cfgrade
