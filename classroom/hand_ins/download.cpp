#include "classroom/hand_ins/download.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

namespace fs = std::filesystem;

std::vector<ArchiveEntry> entries_of_folder(const Path& folder, const Path& left_out) {
    std::vector<ArchiveEntry> entries;
    std::error_code does_not_exist;
    for (fs::recursive_directory_iterator file(folder, fs::directory_options::skip_permission_denied), end; file != end;
         ++file) {
        const fs::file_status status = file->symlink_status();
        if (!fs::is_directory(status)) {
            entries.push_back({file->path().lexically_relative(folder).generic_string(), fs::is_regular_file(status)});
        } else if (fs::equivalent(file->path(), left_out, does_not_exist)) {
            file.disable_recursion_pending();
        }
    }
    std::ranges::sort(entries, {}, &ArchiveEntry::name);
    return entries;
}

std::vector<ArchiveEntry> entries_of_zip(const Path& path) {
    std::vector<ArchiveEntry> entries;
    try {
        ZipReader zip = ZipReader::of_file(path);
        while (std::optional<ArchiveEntry> entry = zip.next()) entries.push_back(std::move(*entry));
    } catch (const InputError&) {
        throw SetupError(entries.empty() ? "this is neither a folder nor a whole zip archive"
                                         : "the archive is damaged after " + counted(entries.size(), "file") +
                                               ". Download it again")
            .in_file(path.string());
    }
    return entries;
}

}  // namespace

Message too_much_handed_in() {
    return "too-much-handed-in"_message.with("count", limits::hand_in_files)
        .with("limit", limits::hand_in_bytes >> 20)
        .with("most", limits::rival_answers)
        .with("number", limits::zip_nesting);
}

Download::Download(Path path, const Path& left_out) : path_(std::move(path)), is_folder_(fs::is_directory(path_)) {
    if (!fs::exists(path_)) throw SetupError("there is no such folder or file").in_file(path_.string());
    entries_ = is_folder_ ? entries_of_folder(path_, left_out) : entries_of_zip(path_);
    hashes_of_names_ = sorted(mapped(entries_, [](const ArchiveEntry& entry) { return stable_hash(entry.name); }));
}

bool Download::has(std::string name) const {
    while (!std::ranges::binary_search(hashes_of_names_, stable_hash(name))) {
        if (!has_part(name, "/")) return false;
        name.resize(name.rfind('/'));
    }
    return true;
}

void Download::unpack(const std::vector<std::vector<std::size_t>>& wanted, const Path& scratch) {
    if (is_folder_) return;
    scratch_ = scratch;
    std::vector<std::optional<std::size_t>> owner(entries_.size());
    for (std::size_t student = 0; student < wanted.size(); ++student) {
        for (const std::size_t entry : wanted[student]) owner[entry] = student;
    }
    std::vector<std::size_t> unpacked(wanted.size());
    ZipReader zip = ZipReader::of_file(path_);
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        if (!zip.next()) throw SetupError("the archive changed while it was being read").in_file(path_.string());
        const std::optional<std::size_t> student = owner[i];
        if (!student) continue;
        std::string bytes;
        try {
            if (unpacked[*student] > limits::hand_in_bytes) throw InputError(too_much_handed_in());
            bytes = zip.read(limits::packed_bytes);
        } catch (const InputError& error) {
            failures_[i] = error.problems()[0].message;
        }
        unpacked[*student] += bytes.size();
        write_file(scratch_ / std::to_string(i), bytes);
    }
}

std::string Download::read(std::size_t index) const {
    if (!entries_[index].is_regular) throw InputError("not-a-regular-file"_message);
    if (failures_.contains(index)) throw InputError(failures_.at(index));
    return read_bytes(is_folder_ ? path_ / entries_[index].name : scratch_ / std::to_string(index),
                      limits::packed_bytes);
}

}  // namespace cfgrade
