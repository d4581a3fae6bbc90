#pragma once

#include "checker/traces/derivation_order.hpp"
#include "checker/traces/trace_check.hpp"

namespace cfgrade {

/// A step as typed: the form that it leads to, or the number of its rule.
struct TypedStep {
    Position at;
    std::optional<Form> form;
    std::size_t number = 0;
};

struct TypedDerivation {
    std::vector<TypedStep> steps;
    std::set<int> lines;
};

struct WantedDerivations {
    std::size_t count = 1;
    Order order = Order::leftmost;
};

/// The derivations of an answer, in order, without the remarks, rules and summaries around them. There is at least one.
/// Throws InputError.
std::vector<TypedDerivation> read_derivations(const TraceTask& task, WantedDerivations wanted);

}  // namespace cfgrade
