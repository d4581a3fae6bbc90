#pragma once

#include <map>

#include "classroom/formats/zip.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// The files of a folder or a zip.
class Download {
public:
    /// `left_out` is a folder inside `path` that is no part of it. Throws InputError.
    explicit Download(Path path, const Path& left_out = {});

    [[nodiscard]] const std::vector<ArchiveEntry>& entries() const { return entries_; }
    /// Whether `name` is an entry, or a file inside one.
    [[nodiscard]] bool has(std::string name) const;

    /// A zip is read in one pass, so the entries that will be read must first be copied to `scratch`. Each list is
    /// one student's, and is unpacked up to the limit on a hand-in.
    void unpack(const std::vector<std::vector<std::size_t>>& wanted, const Path& scratch);

    /// At most the limit on a packed file and one byte. Any thread may call it. Throws InputError.
    [[nodiscard]] std::string read(std::size_t index) const;

private:
    Path path_;
    bool is_folder_;
    std::vector<ArchiveEntry> entries_;
    std::vector<std::uint64_t> hashes_of_names_;  ///< sorted
    Path scratch_;
    std::map<std::size_t, Message> failures_;
};

/// Why a file past a student's limits was not opened.
Message too_much_handed_in();

}  // namespace cfgrade
