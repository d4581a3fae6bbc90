#pragma once

#include <optional>

#include "model/answer/located_text.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

struct Heading {
    static constexpr std::size_t foreign = Chars::npos;

    std::size_t step;  ///< or `foreign`, for a heading like the others that no step has
    bool is_clear;     ///< else it counts only if its step has no clear one
    LocatedText rest;
    bool is_of_a_problem = false;
    bool is_a_guess = false;        ///< the letter may only number a rule
    bool opens_the_answer = false;  ///< the rest is no description of the step
    bool is_a_letter = false;       ///< as in "b)"
    bool has_a_colon = false;       ///< right after the id
};

/// By line.
using Headings = std::vector<std::optional<Heading>>;

/// The steps of a sheet, as far as headings go.
struct StepIds {
    Names ids;
    std::vector<std::size_t> first_steps = {};  ///< of each problem, if there are several
};
StepIds step_ids_of(const Exercise& exercise);

/// Those with a step's id or number, and those such as "Problem 2".
Headings named_headings(const Lines& lines, const StepIds& steps);

/// Adds "a)" and "2b)". They count only if no step has a heading of its own, and only in their order.
void add_lettered_headings(const Lines& lines, const StepIds& steps, Headings& headings);

}  // namespace cfgrade
