#pragma once

#include <map>

#include "classroom/gradebook.hpp"

/// What a run of grade-class leaves in its folder for the next one: a line of JSON for each student.
namespace cfgrade {

constexpr const char* run_record_name = ".cfgrade-last-run";

struct EarlierResult {
    std::string id;
    std::string name;
    double score = 0;
    Status status = Status::missing;
    std::uint64_t comment = 0;  ///< its hash_of_comment()
    GradeOrigin origin = {};    ///< empty in a folder of version 1.0.0
};

/// By id, in small letters.
using RunRecord = std::map<std::string, EarlierResult>;

/// From the record, or else from a gradebook.csv of version 1.0.0. Empty if there was no run. Throws InputError.
RunRecord load_run_record(const Path& folder);
void write_run_record(const Path& file, const Gradebook& book);

/// All that version 1.0.0 can have written for these students.
Names files_of_grades(const RunRecord& record);

/// The same for a comment that has been through a platform's editor.
std::uint64_t hash_of_comment(const std::string& comment);

}  // namespace cfgrade
