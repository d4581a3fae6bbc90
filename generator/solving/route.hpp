#pragma once

#include "checker/phrasing/phrasebook.hpp"
#include "model/exercise.hpp"
#include "model/transform/construction.hpp"
#include "model/transform/transformation.hpp"

namespace cfgrade {

/// The course's way to a grammar or an automaton.
struct Route {
    std::vector<ConstructionStep> construction;    ///< to, from or between automata
    std::optional<Transformation> transformation;  ///< for an automaton, it comes before the construction
    std::optional<Automaton> automaton;            ///< without one, the transformation has the result
    std::map<Ask, Names> stated;

    [[nodiscard]] Value result() const { return automaton ? Value(*automaton) : transformation.value().result(); }
};

/// Continues `work` until its grammar has all of `properties`. Throws InputError if there is no way, and TooLarge.
void establish(Transformation& work, const Names& properties, const TransformOptions& options);
/// The same for an automaton. `deterministic` is only checked.
void establish(Construction<Automaton>& work, const Names& properties);
/// An automaton for `grammar`, by `method`; with a flip for each mark if there are `marks`.
Route automaton_for(const Grammar& grammar, std::optional<int> marks, Method method, const Names& properties,
                    const TransformOptions& options = {});

/// How many rules are written down on the way that are neither given nor in the result.
std::size_t rules_on_the_way(const Transformation& work);

/// "N_ε = " and the like: how a line with that set or ordering begins.
std::string ask_prefix(Ask ask, const Phrasebook& phrases);
Names stated_lines(const Route& route, const Phrasebook& phrases);
/// The result as a student would type it. It is the same in every locale.
std::string answer_text(const Route& route);

}  // namespace cfgrade
