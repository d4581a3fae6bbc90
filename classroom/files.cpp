#include "classroom/files.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>

#include "model/diagnostic.hpp"

namespace cfgrade {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const Path& path, const Message& failure) {
    throw InputError(failure.with("cause", std::generic_category().message(errno))).in_file(path.string());
}

Path without_trailing_slash(const Path& path) {
    const Path normal = fs::absolute(path).lexically_normal();
    return normal.has_filename() ? normal : normal.parent_path();
}

}  // namespace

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

void write_file(const Path& path, std::string_view content, bool executable) {
    std::error_code reported_by_fopen;
    fs::create_directories(path.parent_path(), reported_by_fopen);
    const OpenFile file(std::fopen(path.c_str(), "wb"));
    if (!file || (!content.empty() && std::fwrite(content.data(), content.size(), 1, file.get()) != 1) ||
        std::fflush(file.get()) != 0) {
        throw SetupError("cannot write this file: " + std::generic_category().message(errno)).in_file(path.string());
    }
    if (executable)
        fs::permissions(path, fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                        fs::perm_options::add);
}

StagingFolder::StagingFolder(Path path) : path_(std::move(path)) {
    fs::remove_all(path_);
    fs::create_directories(path_ / "new");
}

StagingFolder::~StagingFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

void StagingFolder::publish(const Path& name, const Path& destination) const {
    const Path target = without_trailing_slash(destination);
    fs::create_directories(target.parent_path());
    // rename() replaces a file in one step, but not a folder that holds something.
    if (fs::is_directory(target)) {
        fs::remove_all(path_ / "old");
        fs::rename(target, path_ / "old");
    }
    fs::rename(*this / name, target);
}

Path staging_beside(const Path& destination) {
    const Path target = without_trailing_slash(destination);
    return target.parent_path() / ("." + target.filename().string() + ".cfgrade-staging");
}

bool is_vacant(const Path& path) { return !fs::exists(path) || (fs::is_directory(path) && fs::is_empty(path)); }

}  // namespace cfgrade
