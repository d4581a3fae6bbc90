#pragma once

#include "checker/language/shift_reduce.hpp"
#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// A row of a shift-reduce trace.
struct TypedOperation {
    Operation operation;  ///< a reduction by a rule that the grammar lacks has the rule -1
    Position at;
    LocatedText state;  ///< the stack and the input, if they are given
};

/// The operations of an answer, in order, without the remarks around them. There is at least one. Throws InputError.
std::vector<TypedOperation> read_operations(const TraceTask& task);

}  // namespace cfgrade
