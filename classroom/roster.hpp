#pragma once

#include <string>
#include <vector>

#include "model/diagnostic.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

using Roster = std::vector<Student>;

/// Reads a CSV. Without `id_column` it looks for "id", then for the platforms' names for it. Throws InputError.
Roster read_roster(const std::string& text, const std::string& id_column = {});
std::string write_roster(const Roster& roster);

/// The ids 001, 002, …
Roster numbered_roster(std::size_t count);

}  // namespace cfgrade
