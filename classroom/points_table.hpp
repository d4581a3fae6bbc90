#pragma once

#include "classroom/overrides.hpp"

/// Points from paper, in a table with a row for each student and a column for each step.
namespace cfgrade {

constexpr const char* points_table_name = "points.csv";

/// With the roster filled in.
std::string blank_points_table(const Roster& roster, const Exercise& exercise);

/// The column whose header is "step 1a (2)", "step 1a" or "1a".
std::optional<std::size_t> column_of_step(const CsvTable& table, const std::string& id);
std::string header_of_step(const ExerciseStep& step);

/// Adds a row to `overrides` for each cell that is filled in, unless they have one for that step. Throws InputError.
void add_points_table(const Path& path, const std::string& encoding, const Roster& roster, const Exercise& exercise,
                      Overrides& overrides, std::vector<Message>& warnings);

}  // namespace cfgrade
