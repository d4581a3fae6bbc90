#include "classroom/files.hpp"

#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

Path without_trailing_slash(const Path& path) {
    const Path normal = resolved(path).lexically_normal();
    return normal.has_filename() ? normal : normal.parent_path();
}

}  // namespace

bool is_vacant(const Path& path) { return !is_there(path) || (is_folder(path) && names_in(path).empty()); }

std::vector<FileEntry> files_below(const Path& folder, const Path& left_out) {
    std::vector<FileEntry> files;
    std::vector<std::string> prefixes{""};
    while (!prefixes.empty()) {
        const std::string prefix = std::move(prefixes.back());
        prefixes.pop_back();
        for (const std::string& own_name : names_in(folder / prefix)) {
            const std::string name = prefix + own_name;
            const FileKind kind = kind_at(folder / name, Links::not_followed);
            if (kind != FileKind::folder) {
                files.push_back({name, kind == FileKind::file});
            } else if (!is_same_place(folder / name, left_out)) {
                prefixes.push_back(name + "/");
            }
        }
    }
    sort_by(files, [](const FileEntry& file) { return std::string_view(file.name); });
    return files;
}

bool leaves_its_folder(const std::string& name) { return name.starts_with('/') || contains(split(name, '/'), ".."); }

StagingFolder::StagingFolder(Path path) : path_(std::move(path)) {
    remove_tree(path_);
    make_folders(path_ / "new");
}

StagingFolder::~StagingFolder() {
    try {
        remove_tree(path_);
    } catch (const std::exception&) {
        // The next run removes it.
    }
}

void StagingFolder::publish(const Path& name, const Path& destination) const {
    const Path target = without_trailing_slash(destination);
    if (is_folder(target)) {
        remove_tree(path_ / "old");
        move_file(target, path_ / "old");
    }
    move_file(*this / name, target);
}

Path staging_beside(const Path& destination) {
    const Path target = without_trailing_slash(destination);
    return target.parent_path() / ("." + target.filename().string() + ".cfgrade-staging");
}

}  // namespace cfgrade
