#pragma once

#include <memory>
#include <string>
#include <vector>

#include "classroom/files.hpp"

struct archive;

namespace cfgrade {

/// The files of a folder or a zip. Their names are only ever read, and never used as paths to write to.
class Handins {
public:
    struct Entry {
        std::string name;  ///< with / between folders
        std::int64_t size;
        bool is_regular;
    };

    /// Throws InputError.
    explicit Handins(Path path);

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    /// At most the limit on a file and one byte. A zip is read in one pass, so ask in increasing order.
    /// Throws InputError for a damaged entry, after which the later ones can still be read.
    std::string read(std::size_t index);

private:
    struct Close {
        void operator()(archive* reader) const;
    };
    void open();
    bool next_entry(Entry& entry);

    Path path_;
    std::vector<Entry> entries_;
    std::unique_ptr<archive, Close> reader_;  ///< null for a folder
    std::size_t next_ = 0;
};

struct PackedFile {
    std::string name;
    std::string content;
    bool is_executable = false;
};

/// A zip or a tar, as `path` ends, with the same bytes for the same files.
void write_archive(const Path& path, const std::vector<PackedFile>& files);

}  // namespace cfgrade
