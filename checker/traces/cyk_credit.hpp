#pragma once

#include "checker/traces/cyk_reader.hpp"
#include "checker/traces/cyk_table.hpp"

namespace cfgrade {

/// Whether the cell is what the algorithm makes of the student's own shorter cells.
bool follows_from_own_cells(const Grammar& grammar, const TypedTable& typed, const CykCell& cell);

/// For a table that differs from the right one.
TraceCredit cyk_credit(const Grammar& grammar, const TypedTable& typed, const CykTable& right);

}  // namespace cfgrade
