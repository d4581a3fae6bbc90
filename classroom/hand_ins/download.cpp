#include "classroom/hand_ins/download.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

Message too_much_handed_in() {
    return "too-much-handed-in"_message.with("count", limits::hand_in_files)
        .with("limit", limits::hand_in_bytes >> 20)
        .with("most", limits::rival_answers)
        .with("number", limits::zip_nesting);
}

std::optional<TableFile> table_at(const Path& file) {
    try {
        if (size_of_file(file) > limits::table_bytes) return std::nullopt;
        return TableFile(read_bytes(file, limits::table_bytes));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

Download::Download(Path path, const Path& left_out) : path_(std::move(path)) {
    if (path_.empty()) return;
    if (!is_there(path_)) throw InputError("no-such-path"_message).in_file(path_.string());
    if (is_folder(path_)) {
        entries_ = files_below(path_, left_out);
    } else if (!open_as_a_report()) {
        list_the_zip();
    }
    is_unpacked_.resize(entries_.size());
}

bool Download::open_as_a_report() {
    const std::optional<TableFile> table = table_at(path_);
    try {
        if (!table || !is_a_scorm_report(*table)) return false;
        reported_ = answers_in_scorm_report(*table);
    } catch (const InputError& error) {
        throw error.in_file(path_.string());
    }
    entries_ = mapped(reported_, [](const ReportedAnswer& answer) { return FileEntry{answer.name}; });
    return true;
}

void Download::list_the_zip() {
    try {
        ZipReader& zip = zip_.emplace(path_);
        while (std::optional<FileEntry> entry = zip.next()) {
            entries_.push_back(std::move(*entry));
            places_.push_back(zip.place());
        }
    } catch (const InputError&) {
        throw InputError(entries_.empty() ? "no-download"_message
                                          : "download-damaged"_message.with("count", entries_.size()))
            .in_file(path_.string());
    }
}

void Download::unpack(const std::vector<std::vector<std::size_t>>& wanted, const Path& scratch) {
    if (!zip_) return;
    remove_tree(scratch_ = scratch);
    is_unpacked_.assign(entries_.size(), false);
    std::map<std::size_t, std::size_t> owners;
    for (std::size_t student = 0; student < wanted.size(); ++student) {
        for (const std::size_t entry : wanted[student]) owners[entry] = student;
    }
    std::vector<std::size_t> unpacked(wanted.size());
    for (const auto& [entry, student] : owners) {
        if (unpacked[student] > limits::hand_in_bytes) continue;
        std::string bytes;
        try {
            bytes = read(entry);
        } catch (const InputError&) {
            continue;  // It fails again for whoever wants it.
        }
        unpacked[student] += bytes.size();
        write_file(scratch_ / std::to_string(entry), bytes);
        is_unpacked_[entry] = true;
    }
}

std::string Download::read(std::size_t index) const {
    if (!reported_.empty()) {
        if (const std::optional<std::string>& text = reported_[index].text) return *text;
        throw InputError("answer-not-sent"_message);
    }
    if (!entries_[index].is_regular) {
        const std::string& name = entries_[index].name;
        const bool is_a_closed_folder = !zip_ && name.ends_with(unknown_contents);
        throw InputError(is_a_closed_folder ? "closed-folder"_message : "not-a-regular-file"_message);
    }
    if (!zip_) return read_bytes(path_ / entries_[index].name, limits::packed_bytes);
    if (is_unpacked_[index]) return read_bytes(scratch_ / std::to_string(index), limits::packed_bytes);
    const std::lock_guard lock(mutex_);
    zip_->go_to(places_[index]);
    return zip_->read(limits::packed_bytes);
}

std::uint64_t Download::hash_of(std::size_t index) const {
    if (const std::lock_guard lock(mutex_); hashes_.contains(index)) return hashes_.at(index);
    std::uint64_t hash = 0;
    try {
        hash = stable_hash(read(index));
    } catch (const InputError&) {
        // It fails again for whoever wants it.
    }
    const std::lock_guard lock(mutex_);
    return hashes_[index] = hash;
}

std::optional<std::string> file_within(const std::string& name, const std::string& outer,
                                       const std::function<std::string()>& read, int nesting) {
    if (name == outer) return read();
    if (!name.starts_with(outer + "/") || nesting >= limits::zip_nesting) return std::nullopt;
    const std::string bytes = read();
    if (!looks_like_zip(bytes)) return std::nullopt;
    ZipReader zip = ZipReader::of_bytes(bytes);
    while (const std::optional<FileEntry> entry = zip.next()) {
        auto found = file_within(
            name, outer + "/" + entry->name, [&] { return zip.read(limits::packed_bytes); }, nesting + 1);
        if (found) return found;
    }
    return std::nullopt;
}

}  // namespace cfgrade
