#pragma once

#include "checker/traces/cyk_reader.hpp"
#include "checker/traces/cyk_table.hpp"

namespace cfgrade {

/// For a table that differs from the right one.
TraceCredit cyk_credit(const Grammar& grammar, const TypedTable& typed, const CykTable& right);

}  // namespace cfgrade
