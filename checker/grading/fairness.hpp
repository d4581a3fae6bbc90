#pragma once

#include "checker/feedback/repair.hpp"

/// The guards that keep partial credit from being farmed.
namespace cfgrade {

/// Whether `answer` has done work that `source` left undone: it meets a requirement that `source` fails, or at least
/// halves its violations. True if `source` fails none.
bool makes_progress(const Grammar& source, const Grammar& answer, const Names& required,
                    const Conventions& conventions);

/// Whether `repair` is small beside the answer's own right work. `source` may be null.
bool is_near_miss(const Grammar* source, const Grammar& answer, const Repair& repair);

}  // namespace cfgrade
