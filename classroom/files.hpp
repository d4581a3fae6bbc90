#pragma once

#include "classroom/system/disk.hpp"

namespace cfgrade {

inline bool is_there(const Path& path) { return kind_at(path) != FileKind::nothing; }
inline bool is_folder(const Path& path) { return kind_at(path) == FileKind::folder; }
/// Whether writing a folder at `path` would replace nothing.
bool is_vacant(const Path& path);

/// A file in a folder or an archive. A name from an archive is no safe path to write to.
struct FileEntry {
    std::string name;  ///< with / between folders
    bool is_regular = true;
};

/// At any depth, sorted by name, without following links, and without the folder `left_out`.
std::vector<FileEntry> files_below(const Path& folder, const Path& left_out = {});
/// Whether the name begins at the root or has a step upwards.
bool leaves_its_folder(const std::string& name);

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

}  // namespace cfgrade
