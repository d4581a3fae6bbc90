#pragma once

#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// By statement: what the student says of it, if anything.
struct TypedVerdicts {
    struct Entry {
        bool is_true;
        Position at;
    };
    std::vector<std::optional<Entry>> entries;
};

struct ChosenOption {
    std::optional<std::size_t> place;  ///< none for a question that was passed
    Position at;
};

/// Statements are numbered from 1, and options lettered from A.
std::string statement_label(std::size_t place);
std::string option_label(std::size_t place);

// These throw InputError.
Reading read_true_or_false(const TraceTask& task);
Reading read_chosen_option(const TraceTask& task);

}  // namespace cfgrade
