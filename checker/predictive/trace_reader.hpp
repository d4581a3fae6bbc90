#pragma once

#include "checker/predictive/predictive_parser.hpp"
#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// A row of the predictive parser's trace. It has its columns, its action, or both.
struct TypedPredictiveRow {
    Position at;
    LocatedText columns;  ///< the stack and the input, and whatever else stands beside them
    std::optional<PredictiveRow::Action> action = {};
    Rule rule = {};            ///< of an expansion
    std::string matched = {};  ///< the terminal of a match, if it is named
};

/// The rows of an answer, in order, without the remarks around them. There is at least one. Throws InputError.
std::vector<TypedPredictiveRow> read_predictive_rows(const TraceTask& task);

}  // namespace cfgrade
