// The files are the host's, in web/src/instructor/engine/disk.ts. They have no links, and the root is the current
// folder.
#include "classroom/system/disk.hpp"

#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"
#include "web/engine/instructor/host.hpp"

namespace cfgrade {
namespace {

using web::ask_host;
using web::Service;

std::string name_for_the_host(const Path& path) { return resolved(path).string(); }

}  // namespace

FileKind kind_at(const Path& path, Links /*links*/) {
    const std::string kind = path.empty() ? "" : ask_host(Service::file_kind, name_for_the_host(path));
    if (kind.empty()) return FileKind::nothing;
    return kind == "folder" ? FileKind::folder : FileKind::file;
}

bool is_same_place(const Path& first, const Path& second) {
    return kind_at(second) != FileKind::nothing && resolved(first / "") == resolved(second / "");
}

Path resolved(const Path& path) { return ("/" / path).lexically_normal(); }

std::vector<std::string> names_in(const Path& folder) {
    const std::string names = ask_host(Service::folder_names, name_for_the_host(folder));
    return names.empty() ? std::vector<std::string>{} : split(names, '/');
}

std::string read_bytes(const Path& path, std::size_t limit) {
    if (kind_at(path) != FileKind::file)
        throw InputError("cannot-open"_message.with("cause", "no-such-path"_message)).in_file(path.string());
    return read_part(path, 0, limit + 1);
}

std::string read_part(const Path& path, std::uint64_t from, std::size_t count) {
    return ask_host(Service::read_file, name_for_the_host(path), {}, from, count);
}

std::uint64_t size_of_file(const Path& path) {
    return std::stoull(ask_host(Service::file_size, name_for_the_host(path)));
}

void write_file(const Path& path, std::string_view content, bool executable) {
    ask_host(executable ? Service::write_program : Service::write_file, name_for_the_host(path), content);
}

void move_file(const Path& from, const Path& to) {
    ask_host(Service::move_file, name_for_the_host(from), name_for_the_host(to));
}

bool link_file(const Path& from, const Path& to) {
    ask_host(Service::link_file, name_for_the_host(from), name_for_the_host(to));
    return true;
}

void make_folders(const Path& path) { ask_host(Service::make_folders, name_for_the_host(path)); }

void remove_tree(const Path& path) { ask_host(Service::remove_tree, name_for_the_host(path)); }

bool remove_if_empty(const Path& folder) {
    const bool is_empty = names_in(folder).empty();
    if (is_empty) remove_tree(folder);
    return is_empty;
}

// An engine has its files to itself, and only in memory.
void sync_disk(const Path& /*folder*/) {}

FolderLock::FolderLock(const Path& /*folder*/, Use /*use*/) {}

}  // namespace cfgrade
