#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "model/limits.hpp"

/// The only place where the libraries touch plain files. Failures are InputErrors that name the path and the cause.
namespace cfgrade {

using Path = std::filesystem::path;

struct FileCloser {
    void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};
using OpenFile = std::unique_ptr<std::FILE, FileCloser>;

/// At most `limit` + 1 bytes, so that the decoder can tell a file past the limit without its being read whole.
std::string read_bytes(const Path& path, std::size_t limit = limits::file_bytes);

/// Creates the folders above `path` as needed.
void write_file(const Path& path, std::string_view content, bool executable = false);

/// A hidden folder beside or inside a destination, in which output is finished before any of it is moved into place.
/// Whatever is left in it is removed at the end, or by the next run if this one is killed.
class StagingFolder {
public:
    explicit StagingFolder(Path path);
    ~StagingFolder();
    StagingFolder(const StagingFolder&) = delete;
    StagingFolder& operator=(const StagingFolder&) = delete;

    [[nodiscard]] Path operator/(const Path& name) const { return path_ / "new" / name; }
    /// Moves the staged file or folder `name` to `destination`, in place of what is there.
    void publish(const Path& name, const Path& destination) const;

private:
    Path path_;
};

/// The name of a staging folder beside `destination`.
Path staging_beside(const Path& destination);

/// Whether writing a folder at `path` would replace nothing.
bool is_vacant(const Path& path);

}  // namespace cfgrade
