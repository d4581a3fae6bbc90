#include "classroom/system/disk.hpp"

#include <dirent.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "classroom/system/open_file.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const Path& path, const Message& failure) {
    throw InputError(failure.with("cause", std::generic_category().message(errno))).in_file(path.string());
}

[[noreturn]] void fail_to_write(const Path& path) {
    throw InputError("cannot-write"_message.with("cause", std::generic_category().message(errno)))
        .in_file(path.string());
}

std::shared_ptr<DIR> opened_folder(const Path& path) {
    DIR* folder = opendir(path.c_str());
    if (folder == nullptr) fail(path, "cannot-open"_message);
    return {folder, closedir};
}

}  // namespace

FileKind kind_at(const Path& path, Links links) {
    const fs::file_status status = links == Links::followed ? fs::status(path) : fs::symlink_status(path);
    if (!fs::exists(status)) return FileKind::nothing;
    if (fs::is_directory(status)) return FileKind::folder;
    return fs::is_regular_file(status) ? FileKind::file : FileKind::other;
}

bool is_same_place(const Path& first, const Path& second) {
    std::error_code does_not_exist;
    return fs::equivalent(first, second, does_not_exist);
}

Path resolved(const Path& path) {
    std::error_code cannot_be_followed;
    const Path plain = fs::weakly_canonical(fs::absolute(path), cannot_be_followed);
    return cannot_be_followed ? fs::absolute(path) : plain;
}

std::vector<std::string> names_in(const Path& folder) {
    // To look at its entries takes one permission more than to list them.
    opened_folder(folder / ".");
    std::vector<std::string> names;
    for (const auto& entry : fs::directory_iterator(folder)) names.push_back(entry.path().filename().string());
    return names;
}

std::string read_bytes(const Path& path, std::size_t limit) {
    const OpenFile file(std::fopen(path.c_str(), "rb"));
    if (!file) fail(path, "cannot-open"_message);
    std::string bytes;
    std::error_code has_no_size;
    const std::uintmax_t size = fs::file_size(path, has_no_size);
    if (!has_no_size) bytes.reserve(std::min<std::uintmax_t>(size, limit + 1));
    std::array<char, 4096> block{};
    while (bytes.size() <= limit) {
        const std::size_t count =
            std::fread(block.data(), 1, std::min(block.size(), limit + 1 - bytes.size()), file.get());
        if (count == 0) break;
        bytes.append(block.data(), count);
    }
    if (std::ferror(file.get()) != 0) fail(path, "cannot-read"_message);
    return bytes;
}

std::string read_part(const Path& path, std::uint64_t from, std::size_t count) {
    const OpenFile file(std::fopen(path.c_str(), "rb"));
    if (!file || fseeko(file.get(), static_cast<off_t>(from), SEEK_SET) != 0) fail(path, "cannot-open"_message);
    std::string bytes(count, '\0');
    bytes.resize(std::fread(bytes.data(), 1, count, file.get()));
    if (std::ferror(file.get()) != 0) fail(path, "cannot-read"_message);
    return bytes;
}

std::uint64_t size_of_file(const Path& path) {
    std::error_code failed;
    const std::uint64_t size = fs::file_size(path, failed);
    if (failed) throw InputError("cannot-open"_message.with("cause", failed.message())).in_file(path.string());
    return size;
}

void write_file(const Path& path, std::string_view content, bool executable) {
    std::error_code reported_by_fopen;
    fs::create_directories(path.parent_path(), reported_by_fopen);
    OpenFile file(std::fopen(path.c_str(), "wb"));
    if (!file || (!content.empty() && std::fwrite(content.data(), content.size(), 1, file.get()) != 1) ||
        std::fclose(file.release()) != 0)
        fail_to_write(path);
    if (executable)
        fs::permissions(path, fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                        fs::perm_options::add);
}

void move_file(const Path& from, const Path& to) {
    make_folders(to.parent_path());
    fs::rename(from, to);
}

bool link_file(const Path& from, const Path& to) {
    make_folders(to.parent_path());
    std::error_code failed;
    fs::create_hard_link(from, to, failed);
    return !failed;
}

void make_folders(const Path& path) {
    if (!path.empty()) fs::create_directories(path);
}

void remove_tree(const Path& path) { fs::remove_all(path); }

bool remove_if_empty(const Path& folder) {
    std::error_code is_not_empty;
    return fs::remove(folder, is_not_empty);
}

// One call for all files: a class has thousands, and each fsync would wait for the disk.
void sync_disk(const Path& folder) {
    if (syncfs(dirfd(opened_folder(folder).get())) != 0) fail_to_write(folder);
}

FolderLock::FolderLock(const Path& folder, Use use) {
    const std::shared_ptr<DIR> opened = opened_folder(folder);
    const int descriptor = dirfd(opened.get());
    // Any other failure means that the file system, as NFS, cannot lock a folder.
    const bool is_locked =
        flock(descriptor, (use == Use::writing ? LOCK_EX : LOCK_SH) | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    // The run that had the lock a moment ago may have removed the folder.
    struct stat status = {};
    if (is_locked || (fstat(descriptor, &status) == 0 && status.st_nlink == 0))
        throw InputError("folder-in-use"_message).in_file(folder.string());
    handle_ = opened;
}

}  // namespace cfgrade
