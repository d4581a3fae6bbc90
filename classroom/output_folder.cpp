#include "classroom/output_folder.hpp"

#include <charconv>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::uint64_t hash_of_file(const Path& path) { return stable_hash(read_bytes(path, limits::output_bytes)); }

bool is_taken(const Path& path) { return kind_at(path, Links::not_followed) != FileKind::nothing; }

void remove_empty_folders(const Path& root, Path name) {
    for (name = name.parent_path(); !name.empty(); name = name.parent_path()) {
        if (kind_at(root / name, Links::not_followed) != FileKind::folder || !remove_if_empty(root / name)) return;
    }
}

}  // namespace

OutputFolder::OutputFolder(Path path, const std::string& kind, std::function<Names()> presumed_own)
    : path_(std::move(path)),
      record_name_(".cfgrade-" + kind + "-files"),
      is_new_(!is_there(path_)),
      staging_(is_new_ ? staging_beside(path_) : path_ / ".cfgrade-staging"),
      presumed_own_(std::move(presumed_own)) {}

bool OutputFolder::is_own(const std::string& name) const {
    const auto entry = record_.lower_bound({name, 0});
    return entry != record_.end() && entry->first == name;
}

void OutputFolder::store(const Record& record) const {
    std::string text;
    for (const auto& [name, hash] : record) text += std::to_string(hash) + " " + name + "\n";
    write_file(scratch(record_name_), text);
    move_file(scratch(record_name_), is_new_ ? staged(record_name_) : path_ / record_name_);
}

/// Moves a file out of the way unless it is as cfgrade wrote it.
void OutputFolder::retire(const std::string& name, Names& edited) const {
    const Path file = path_ / name;
    if (!is_taken(file)) return;
    if (kind_at(file, Links::not_followed) == FileKind::file && record_.contains({name, hash_of_file(file)})) return;
    Path copy = path_ / "edited" / name;
    for (int number = 2; is_taken(copy); ++number) copy = path_ / "edited" / std::to_string(number) / name;
    move_file(file, copy);
    edited.push_back(copy.lexically_relative(path_).generic_string());
}

Names OutputFolder::publish(const std::string& last, const std::function<bool(const std::string&)>& is_outdated) {
    std::map<std::string, std::uint64_t> fresh;
    for (const FileEntry& file : files_below(staged(""))) {
        const auto known = known_hashes_.find(file.name);
        fresh[file.name] = known != known_hashes_.end() ? known->second : hash_of_file(staged(file.name));
    }
    if (is_new_) {
        store({fresh.begin(), fresh.end()});
        staging_.publish("files", path_);
        return {};
    }
    load_record();
    for (const auto& [name, hash] : fresh) {
        if (is_own(name) || !is_taken(path_ / name)) continue;
        throw SetupError("cfgrade did not write this file, and will not replace it. Move it, or choose another --out")
            .in_file((path_ / name).string());
    }

    Record kept;
    Names outdated, edited;
    for (const auto& entry : record_) {
        if (fresh.contains(entry.first)) continue;
        if (is_outdated(entry.first)) {
            outdated.push_back(entry.first);
        } else {
            kept.insert(entry);
        }
    }
    // From here on, a run that is cut off must still know each file as its own.
    record_.insert(fresh.begin(), fresh.end());
    store(record_);
    const auto move_in = [&](const std::string& name) {
        retire(name, edited);
        move_file(staged(name), path_ / name);
    };
    for (const auto& [name, hash] : fresh) {
        if (name != last) move_in(name);
    }
    move_in(last);
    for (const std::string& name : outdated) {
        retire(name, edited);
        remove_tree(path_ / name);
        remove_empty_folders(path_, name);
    }
    kept.insert(fresh.begin(), fresh.end());
    store(kept);
    if (edited.empty()) return {};
    return {"files that you had edited were replaced; yours are kept as " + listed(edited, 4)};
}

void OutputFolder::load_record() {
    if (!is_there(path_ / record_name_)) {
        for (const std::string& name : presumed_own_()) {
            if (kind_at(path_ / name) == FileKind::file) record_.emplace(name, hash_of_file(path_ / name));
        }
        return;
    }
    for (const std::string& line : lines_of(read_bytes(path_ / record_name_, limits::output_bytes))) {
        const std::string name = trimmed(line.substr(line.find(' ') + 1));
        std::uint64_t hash = 0;
        std::from_chars(line.data(), line.data() + line.size(), hash);
        if (!name.empty() && !leaves_its_folder(name)) record_.emplace(name, hash);
    }
}

}  // namespace cfgrade
