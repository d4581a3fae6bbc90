#include "classroom/output_folder.hpp"

#include <charconv>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::uint64_t hash_of_file(const Path& path) { return stable_hash(read_bytes(path, limits::output_bytes)); }

}  // namespace

OutputFolder::OutputFolder(const Path& path, const std::string& kind)
    : path_(path), record_name_(name_of_record(kind)), staging_(path) {}

void OutputFolder::offer(const std::string& name, std::string_view content) {
    if (is_taken(path_ / name)) return;
    write_file(staged(name), content);
    offered_.insert(name);
}

bool OutputFolder::is_unedited(const std::string& name, const Record& record) const {
    if (kind_at(path_ / name, Links::not_followed) != FileKind::file) return false;
    // To read every photo of a class again would take most of a run's time.
    const auto known = known_hashes_.find(name);
    if (known != known_hashes_.end() && record.contains(*known)) {
        const std::uint64_t size = size_of_file(path_ / name);
        if (size > limits::file_bytes && size == size_of_file(staged(name))) return true;
    }
    return record.contains({name, hash_of_file(path_ / name)});
}

std::string OutputFolder::place_for_edited(const std::string& name) const {
    std::string place = "edited/" + name;
    for (int number = 2; is_taken(path_ / place); ++number) place = "edited/" + std::to_string(number) + "/" + name;
    return place;
}

std::vector<Message> OutputFolder::publish(const Publication& publication) {
    const Record earlier = load_record(publication);
    Names coming = mapped(files_below(staged("")), [](const FileEntry&file) { return file.name; }), going;
    Record record;
    for (const std::string& name : coming) {
        const auto own = earlier.lower_bound({name, 0});
        if ((own == earlier.end() || own->first != name) && is_taken(path_ / name))
            throw InputError("foreign-file-in-the-way"_message).in_file((path_ / name).string());
        if (!offered_.contains(name))
            record.emplace(name, known_hashes_.contains(name) ? known_hashes_.at(name) : hash_of_file(staged(name)));
    }
    for (const auto& [name, hash] : earlier) {
        if (!std::binary_search(coming.begin(), coming.end(), name) && !publication.is_outdated(name)) {
            record.emplace(name, hash);
        } else if ((going.empty() || going.back() != name) && is_taken(path_ / name)) {
            going.push_back(name);
        }
    }
    std::string text;
    for (const auto& [name, hash] : record) text += std::to_string(hash) + " " + name + "\n";
    write_file(staged(record_name_), text);
    if (!staging_.is_inside()) {
        staging_.publish("files");
        return {};
    }

    const Names& leading = publication.leading;
    coming.push_back(record_name_);
    for (const std::string& name : leading) {
        if (std::erase(going, name) > 0) going.insert(going.begin(), name);
        if (std::erase(coming, name) > 0) coming.push_back(name);
    }
    std::vector<StagingFolder::Move> moves;
    Names edited;
    for (const std::string& name : going) {
        const bool is_ours = is_unedited(name, earlier);
        moves.push_back({name, is_ours ? StagingFolder::name_of("old/" + name) : place_for_edited(name)});
        if (!is_ours) edited.push_back(moves.back().to);
    }
    if (is_taken(path_ / record_name_)) moves.push_back({record_name_, StagingFolder::name_of("old/" + record_name_)});
    for (const std::string& name : coming) moves.push_back({StagingFolder::name_of("files/" + name), name});
    staging_.publish(moves);
    for (const std::string& name : going) {
        if (!is_taken(path_ / name)) remove_empty_folders(path_, name);
    }
    if (edited.empty()) return {};
    return {"edited-files-kept"_message.with("names", sorted(edited))};
}

OutputFolder::Record OutputFolder::load_record(const Publication& publication) const {
    Record record;
    if (!is_there(path_ / record_name_)) {
        for (const std::string& name : publication.presumed_own()) {
            if (kind_at(path_ / name) == FileKind::file) record.emplace(name, hash_of_file(path_ / name));
        }
        return record;
    }
    for (const std::string& line : lines_of(read_bytes(path_ / record_name_, limits::output_bytes))) {
        const std::string name = trimmed(line.substr(line.find(' ') + 1));
        std::uint64_t hash = 0;
        std::from_chars(line.data(), line.data() + line.size(), hash);
        if (!name.empty() && !leaves_its_folder(name)) record.emplace(name, hash);
    }
    return record;
}

std::string name_of_record(const std::string& kind) { return ".cfgrade-" + kind + "-files"; }

Names names_being_replaced(std::string_view record) {
    Names names;
    for (std::string_view before; !record.empty();) {
        const std::string_view line = record.substr(0, record.find('\n')), name = line.substr(line.find(' ') + 1);
        if (name == before) names.emplace_back(name);
        before = name;
        record.remove_prefix(std::min(record.size(), line.size() + 1));
    }
    return names;
}

}  // namespace cfgrade
