#pragma once

#include <cstdint>
#include <tuple>

#include "model/grammar.hpp"

/// What one run remembers of files for the next. The members' names are keys in the stored record of a run.
namespace cfgrade {

/// An entry of a download. Its name alone proves nothing, as the student's page calls every file answer.txt.
struct EntryVersion {
    std::string name;
    std::uint64_t hash = 0;  ///< 0 if it could not be read

    bool operator==(const EntryVersion&) const = default;
    bool operator<(const EntryVersion& other) const { return std::tie(name, hash) < std::tie(other.name, other.hash); }
};

/// A file of which the folder of the grades has a copy.
struct KeptFile {
    std::string file;            ///< in its download; below a zip it goes on with the names of the zip's entries
    std::uint32_t own_part = 0;  ///< where the student's own name for it begins
    std::uint64_t version = 0;
    std::uint64_t hash = 0;  ///< 0 if it could not be read, and has no copy
    // The download's entry that is or holds it: the length of its name, which format 1 left at 0, and its hash.
    std::uint32_t entry_size = 0;
    std::uint64_t entry_hash = 0;
    // Whose it is without the instructor's decisions.
    Names senders = {};
    std::string doubt = {};  ///< the key of its message
    /// It came after the decisions on its student, and nobody has confirmed them since.
    bool is_later = false;

    [[nodiscard]] EntryVersion entry() const { return {file.substr(0, entry_size), entry_hash}; }
};

/// A row of senders.csv, and what it was about when it was first applied.
struct SenderRow {
    std::string file;
    std::string id;  ///< empty if it sets the file aside
    std::vector<EntryVersion> entries = {};
};

}  // namespace cfgrade
