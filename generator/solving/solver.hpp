#pragma once

#include <map>

#include "checker/language/runs.hpp"
#include "checker/language/shift_reduce.hpp"
#include "checker/traces/trace_check.hpp"
#include "model/transform/construction.hpp"
#include "model/transform/transformation.hpp"

namespace cfgrade {

/// One step's answer and the way to it. Which members are filled depends on the task.
struct StepSolution {
    std::vector<ConstructionStep> construction;    ///< to, from or between automata
    std::optional<Transformation> transformation;  ///< for an automaton, it comes before the construction
    std::optional<Automaton> automaton;
    std::map<Ask, Names> stated;
    std::vector<ParseTree> trees;
    CykTable table;
    std::optional<Run> run;
    Trace trace;

    /// Rules, moves, rows or cells: what there is to write down.
    [[nodiscard]] std::size_t size() const;
};

using Solution = std::vector<StepSolution>;

/// Solves each step from the one before it. `options` gives the ordering and the defaults that a step's method can
/// change. Throws InputError if there is no route to a requirement, and TooLarge.
Solution solve(const Exercise& exercise, TransformOptions options = {});

/// Continues `work` until its grammar has all of `properties`.
void establish(Transformation& work, const Names& properties, const TransformOptions& options);
/// The same for an automaton. `deterministic` is only checked.
void establish(Construction<Automaton>& work, const Names& properties);

/// An automaton for `grammar`, by `method`; with a flip for each mark if there are `marks`.
StepSolution automaton_for(const Grammar& grammar, std::optional<int> marks, Method method, const Names& properties);

}  // namespace cfgrade
