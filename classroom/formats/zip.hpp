#pragma once

#include "classroom/files.hpp"
#include "classroom/system/zip_source.hpp"

namespace cfgrade {

bool looks_like_zip(std::string_view bytes);

/// Reads the files of a zip, fastest from front to back. Failures are InputErrors.
class ZipReader {
public:
    explicit ZipReader(const Path& path) : source_(path, {}) {}
    /// `bytes` must outlive the reader.
    static ZipReader of_bytes(std::string_view bytes) { return {{}, bytes}; }

    /// Goes to the next file, if there is one.
    std::optional<FileEntry> next();
    /// Where the current file is, to come back to it.
    [[nodiscard]] std::size_t place() const { return next_place_ - 1; }
    void go_to(std::size_t place);
    /// At most `limit` + 1 bytes of the current file. If it is damaged, the others can still be read.
    std::string read(std::size_t limit) { return source_.read(limit); }

private:
    ZipReader(const Path& path, std::string_view bytes) : source_(path, bytes) {}

    ZipSource source_;
    std::size_t next_place_ = 0;
};

}  // namespace cfgrade
