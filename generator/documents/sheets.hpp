#pragma once

#include "generator/tasks/solution.hpp"

namespace cfgrade {

/// These two return a part of a document; `document` makes whole files of one part or many.
std::string sheet(const Writer& out, const Exercise& exercise);
std::string worked_solution(const Writer& out, const Exercise& exercise, const Solution& solution);
/// What a worked solution has between a step's instruction and its rubric.
std::string model_answer_for(const Writer& out, const Problem& problem, const StepSolution& solution);
/// Each part begins a page.
std::string document(const Writer& out, const std::string& title, const Names& parts);

/// A sheet in pieces of markup, for a page that puts an editor below each step.
struct SheetParts {
    struct Step {
        std::string title, instruction, body, notation;
    };
    struct Problem {
        std::string given;  ///< on a sheet of several problems, below its heading
        std::string conventions;
        std::vector<Step> steps;
    };

    std::string title, points, description;
    std::vector<Problem> problems;
};
SheetParts sheet_parts(const Writer& out, const Exercise& exercise);

/// The headings, and a reminder of what goes under each.
std::string blank_answer(const Phrasebook& phrases, const Exercise& exercise);

}  // namespace cfgrade
