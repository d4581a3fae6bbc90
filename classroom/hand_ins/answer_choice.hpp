#pragma once

#include <functional>

#include "classroom/hand_ins/answer_file.hpp"
#include "classroom/hand_ins/matching.hpp"

namespace cfgrade {

struct HandedFile {
    std::string name;                   ///< in the download
    std::string own_name;               ///< the end of it, which the student chose
    std::function<std::string()> read;  ///< throws InputError
    std::uint64_t upload = 0;           ///< grows with time, where a platform tells
};

/// A file that was handed in, perhaps inside a zip.
struct OpenedFile {
    std::string name;
    std::string own_name;
    std::uint64_t version = 0;              ///< as a HandedFile's `upload`, it gives the same choice again
    std::optional<std::string> bytes = {};  ///< if it can be read
};

struct ChosenAnswer {
    Grade grade;                                ///< held for review if there are rivals
    OpenedFile file = {};                       ///< empty if nothing was handed in
    bool has_rivals = false;                    ///< other files that could be the answer
    std::vector<OpenedFile> alternatives = {};  ///< those, and the files that an assigned one outranks
    std::vector<Leftover> leftovers = {};       ///< all the other files
};

/// The one rule for which of a student's files is graded. Zips are looked into. If `is_assigned` holds for any file,
/// only those come into question.
ChosenAnswer choose_answer(const Exercise& exercise, std::vector<HandedFile> files, const FileOptions& options,
                           const std::function<bool(const std::string& name)>& is_assigned = {});

}  // namespace cfgrade
