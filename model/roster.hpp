#pragma once

#include <string>
#include <vector>

#include "model/diagnostic.hpp"

namespace cfgrade {

struct Student {
    std::string id;
    std::string name = {};
    std::string group = {};
    // What the platforms know the student by.
    std::string email = {};
    std::string login = {};
    std::string platform_id = {};
};

using Roster = std::vector<Student>;

/// Reads a CSV. Without `id_column` it looks for "id", then for the platforms' names for it. Throws InputError.
Roster read_roster(const std::string& text, const std::string& id_column = {});
std::string write_roster(const Roster& roster);

/// The ids 001, 002, …
Roster numbered_roster(std::size_t count);

}  // namespace cfgrade
