#pragma once

#include <map>

#include "classroom/files.hpp"

namespace cfgrade {

constexpr const char* past_imports_name = ".cfgrade-moodle-imports";

/// What cfgrade put into a row of an import. The members' names are keys in a stored file.
struct ImportedMark {
    std::string grade;          ///< empty on a scale
    std::uint64_t comment = 0;  ///< its hash_of_comment()
    std::string graded;         ///< the worksheet's date of the grade, which changes when Moodle takes the row

    bool operator==(const ImportedMark&) const = default;
};

/// Any of them may be what Moodle has now. By participant number, which no other assignment shares.
using PastImports = std::map<std::string, std::vector<ImportedMark>>;

/// Empty if there is no such file. Throws InputError.
PastImports load_past_imports(const Path& file);
void write_past_imports(const Path& file, const PastImports& imports);

}  // namespace cfgrade
