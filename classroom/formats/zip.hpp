#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "classroom/files.hpp"

struct archive;

namespace cfgrade {

/// The names of entries are only ever read, and never used as paths to write to.
struct ArchiveEntry {
    std::string name;  ///< with / between folders
    bool is_regular = true;
};

bool looks_like_zip(std::string_view bytes);

/// Reads the files of a zip from front to back. Failures are InputErrors.
class ZipReader {
public:
    static ZipReader of_file(const Path& path) { return {path, {}}; }
    /// `bytes` must outlive the reader.
    static ZipReader of_bytes(std::string_view bytes) { return {{}, bytes}; }

    /// Goes to the next file, if there is one.
    std::optional<ArchiveEntry> next();
    /// At most `limit` + 1 bytes of the current file. If it is damaged, the later ones can still be read.
    std::string read(std::size_t limit);

private:
    struct Close {
        void operator()(archive* reader) const;
    };

    ZipReader(Path path, std::string_view bytes);
    void open();

    Path path_;
    std::string_view bytes_;
    std::unique_ptr<archive, Close> reader_;
    std::size_t position_ = 0;  ///< how many files were met
};

struct PackedFile {
    std::string name;
    std::string content;
    bool is_executable = false;
};

std::string zip_bytes(const std::vector<PackedFile>& files);
/// A zip or a tar, as `path` ends, with the same bytes for the same files.
void write_archive(const Path& path, const std::vector<PackedFile>& files);

}  // namespace cfgrade
