// A row of senders.csv names a file, but is about a content. When it is first applied, it is bound to the entries that
// the instructor can have meant, and the record of the run keeps that. So a later file of the same name is no row's,
// and both get a tag by which a new row can tell them apart.
#include "classroom/hand_ins/file_pool.hpp"

#include <fmt/format.h>

#include "checker/phrasing/phrasebook.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t tag_size = 9;

std::string tag_for(std::uint64_t hash) { return fmt::format("[{:06x}] ", hash >> 40); }

bool has_a_tag(const std::string& label) {
    return label.size() > tag_size && label[0] == '[' && label.compare(tag_size - 2, 2, "] ") == 0;
}

/// The names of the entries that `name` is, encloses as a folder, or lies inside as a zip's file.
NameSet entries_about(const std::string& name, const std::multimap<std::string, std::size_t>& files) {
    NameSet names;
    const std::string inside = name + "/";
    for (auto file = files.lower_bound(inside); file != files.end() && file->first.starts_with(inside); ++file)
        names.insert(file->first);
    for (std::string outer = name; !outer.empty(); outer.resize(has_part(outer, "/") ? outer.rfind('/') : 0)) {
        if (files.contains(outer)) names.insert(outer);
    }
    return names;
}

/// The row's name without its tag. A file's own name may look like a tag.
std::string name_in(const SenderRow& row) {
    const auto is_literal = [&](const EntryVersion& entry) {
        return row.file.starts_with(entry.name) || entry.name.starts_with(row.file);
    };
    return has_a_tag(row.file) && !any_of(row.entries, is_literal) ? row.file.substr(tag_size) : row.file;
}

bool is_certain(const KeptFile& file) { return !file.senders.empty() && file.doubt.empty(); }

}  // namespace

FilePool::FilePool(const Download& download, Path grades, std::vector<EarlierFile> earlier, SenderTable senders,
                   const std::vector<SenderRow>& applied)
    : download_(download), grades_(std::move(grades)), earlier_(std::move(earlier)), senders_(std::move(senders)) {
    if (earlier_.empty() && senders_.rows.empty()) return;
    find_entries_of_format_1();
    bind_rows(applied);
    drop_what_came_again();
    label_the_files(applied);
}

const EarlierFile* FilePool::earlier(std::size_t file) const {
    const std::size_t entries = download_.entries().size();
    return file < entries ? nullptr : &earlier_.at(file - entries);
}

const std::string& FilePool::name(std::size_t file) const {
    return earlier(file) != nullptr ? earlier(file)->file : download_.entries()[file].name;
}

std::string FilePool::entry_name(std::size_t file) const {
    return as_listed(earlier(file) != nullptr ? earlier(file)->entry().name : name(file));
}

std::uint64_t FilePool::entry_hash(std::size_t file) const {
    return earlier(file) != nullptr ? earlier(file)->entry_hash : download_.hash_of(file);
}

std::string FilePool::tag(std::size_t file) const { return tagged_.contains(file) ? tag_for(entry_hash(file)) : ""; }

std::string FilePool::read(std::size_t file) const {
    return earlier(file) != nullptr ? read_bytes(grades_ / earlier(file)->copy, limits::packed_bytes)
                                    : download_.read(file);
}

FilePool::Index FilePool::index() const {
    Index files;
    for (std::size_t file = 0; file < size(); ++file) {
        if (earlier(file) != nullptr || !is_litter(name(file))) files.emplace(entry_name(file), file);
    }
    return files;
}

/// That record does not say which zip a file came in. It is the download's, if that holds the same file.
void FilePool::find_entries_of_format_1() {
    if (all_of(earlier_, [](const KeptFile& file) { return file.entry_size > 0; })) return;
    std::map<std::string_view, std::size_t> entries;
    for (std::size_t i = 0; i < download_.entries().size(); ++i) entries[name(i)] = i;
    for (KeptFile& file : earlier_) {
        if (file.entry_size > 0) continue;
        file.entry_size = static_cast<std::uint32_t>(file.file.size());
        file.entry_hash = file.hash;
        for (std::size_t end = file.file.find('/'); end != std::string::npos; end = file.file.find('/', end + 1)) {
            const auto zip = entries.find(std::string_view(file.file).substr(0, end));
            if (zip == entries.end()) continue;
            file.entry_size = static_cast<std::uint32_t>(end);
            try {
                const auto bytes = file_within(file.file, name(zip->second), [&] { return read(zip->second); });
                if (bytes && stable_hash(*bytes) == file.hash) file.entry_hash = entry_hash(zip->second);
            } catch (const InputError&) {
                // Then it is another zip.
            }
        }
    }
}

void FilePool::bind_rows(const std::vector<SenderRow>& applied) {
    if (senders_.rows.empty()) return;
    const Index files = index();
    std::map<std::pair<std::string, std::string>, const SenderRow*> known;
    for (const SenderRow& row : applied) known[{row.file, row.id}] = &row;
    std::set<EntryVersion> decided;
    for (SenderTable::Row& row : senders_.rows) {
        const auto found = known.find({row.file, row.id});
        row.is_new = found == known.end();
        if (!row.is_new) {
            row.entries = found->second->entries;
        } else if (has_a_tag(row.file)) {
            for (const std::string& entry : entries_about(row.file.substr(tag_size), files)) {
                for (auto [file, end] = files.equal_range(entry); file != end; ++file) {
                    if (row.file.starts_with(tag_for(entry_hash(file->second))))
                        add_once(row.entries, {entry, entry_hash(file->second)});
                }
            }
        }
        decided.insert(row.entries.begin(), row.entries.end());
    }
    for (SenderTable::Row& row : senders_.rows) {
        if (row.entries.empty()) bind(row, files, decided);
    }
}

/// The row was written with the last run in view, so it is about a file that was open then, or else about one that is
/// new.
void FilePool::bind(SenderTable::Row& row, const Index& files, const std::set<EntryVersion>& decided) const {
    for (const std::string& entry : entries_about(row.file, files)) {
        std::set<std::uint64_t> all, open_before, open_now;
        for (auto [file, end] = files.equal_range(entry); file != end; ++file) {
            const std::uint64_t hash = entry_hash(file->second);
            all.insert(hash);
            if (!decided.contains({entry, hash}))
                (earlier(file->second) != nullptr ? open_before : open_now).insert(hash);
        }
        const auto& meant = !open_before.empty() ? open_before : !open_now.empty() ? open_now : all;
        if (meant.size() > 1) {
            const Names labels = mapped(meant, [&](std::uint64_t hash) { return "'" + tag_for(hash) + entry + "'"; });
            throw InputError("several-of-this-name"_message.with("names", alternatives(subrange(labels, 0, 4))),
                             {row.line, 0})
                .in_file(senders_.file);
        }
        row.entries.push_back({entry, *meant.begin()});
    }
}

/// A file gives way to one of the same name only if that is the same file, or if its name alone told whose it is.
void FilePool::drop_what_came_again() {
    const Index files = index();
    std::set<EntryVersion> decided;
    for (const SenderRow& row : senders_.rows) decided.insert(row.entries.begin(), row.entries.end());
    const auto is_decided = [&](const KeptFile& file) {
        return decided.contains({as_listed(file.entry().name), file.entry_hash});
    };
    std::set<std::size_t> old_names;
    std::vector<EarlierFile> staying;
    for (const EarlierFile& file : earlier_) {
        const auto again = files.lower_bound(as_listed(file.entry().name));
        if (earlier(again->second) == nullptr) {
            old_names.insert(again->second);
            if (is_certain(file) && !is_decided(file)) continue;
            if (entry_hash(again->second) == file.entry_hash) {
                known_.insert(again->second);
                continue;
            }
        }
        staying.push_back(file);
    }
    // To rename a file is a way to assign it. In a download of late answers the same content may be anybody's.
    earlier_ = filtered(staying, [&](const EarlierFile& file) {
        if (old_names.empty() || is_certain(file) || is_decided(file)) return true;
        for (std::size_t entry = 0; entry < download_.entries().size(); ++entry) {
            if (old_names.contains(entry) || is_litter(name(entry)) || entry_hash(entry) != file.entry_hash) continue;
            renamed_.push_back({file.file, "", "file-came-again"_message.with("name", name(entry))});
            return false;
        }
        return true;
    });
}

void FilePool::label_the_files(const std::vector<SenderRow>& applied) {
    const Index files = index();
    std::map<std::string, std::set<std::uint64_t>> contents;
    const auto note = [&](const SenderRow& row) {
        for (const EntryVersion& entry : row.entries) contents[entry.name].insert(entry.hash);
    };
    for (const SenderRow& row : applied) note(row);
    for (const SenderRow& row : senders_.rows) note(row);
    for (const auto& [entry, file] : files) {
        if (files.count(entry) > 1 || contents.contains(entry)) contents[entry].insert(entry_hash(file));
    }
    for (const auto& [entry, file] : files) {
        if (contents.contains(entry) && contents[entry].size() > 1) tagged_.insert(file);
    }

    // A file's own rows outrank those of its folder, so they come last.
    std::vector<SenderTable::Row*> rows;
    for (SenderTable::Row& row : senders_.rows) rows.push_back(&row);
    sort_by(rows, [](const SenderTable::Row* row) { return name_in(*row).size(); });
    AssignedFiles::Rows owners;
    std::map<std::string, std::string> decided_by;
    for (SenderTable::Row* row : rows) {
        const std::string named = name_in(*row);
        for (const std::string& entry : entries_about(named, files))
            owners_by_name_[entry] = united(owners_by_name_[entry], row->students);
        for (const EntryVersion& entry : row->entries) {
            const auto [first, end] = files.equal_range(entry.name);
            const auto file =
                std::find_if(first, end, [&](const auto& each) { return entry_hash(each.second) == entry.hash; });
            if (file == end) continue;
            const bool is_a_folder = named.size() < entry.name.size();
            const std::string label = tag(file->second) + (is_a_folder ? entry.name : named);
            row->label = is_a_folder ? named : label;
            if (std::exchange(decided_by[label], named) != named) owners[label].clear();
            owners[label] = united(owners[label], row->students);
        }
    }
    assigned_ = AssignedFiles(std::move(owners));
}

std::map<std::size_t, FileHistory> FilePool::history(const Roster& roster) const {
    std::map<std::size_t, FileHistory> history;
    if (earlier_.empty() && senders_.rows.empty() && tagged_.empty()) return history;
    std::map<std::string, std::size_t> places;
    for (std::size_t i = 0; i < roster.size(); ++i) places[lower_case(roster[i].id)] = i;
    for (std::size_t file = 0; file < size(); ++file) {
        FileHistory facts{label(file), assigned_.owners_of(tag(file) + entry_name(file))};
        if (const EarlierFile* kept = earlier(file)) {
            if (const auto owners = assigned_.given_to(facts.label)) facts.owners = owners;
            Attribution& to = facts.earlier.emplace();
            for (const std::string& id : kept->senders) {
                if (places.contains(lower_case(id))) to.students = united(to.students, {places[lower_case(id)]});
            }
            if (!kept->doubt.empty())
                to.doubt =
                    Phrasebook().has(kept->doubt) ? Message::stored_as(kept->doubt) : "file-doubted-earlier"_message;
        } else if (const auto others = owners_by_name_.find(entry_name(file)); others != owners_by_name_.end()) {
            facts.owners_of_namesakes = others->second;
        }
        if (facts.owners || facts.earlier || facts.owners_of_namesakes || tagged_.contains(file))
            history[file] = std::move(facts);
    }
    return history;
}

HandedFile FilePool::handed(const Matching::File& file) const {
    const KeptFile* kept = earlier(file.entry);
    const std::string& whole = name(file.entry);
    return {label(file.entry),
            whole.substr(std::min<std::size_t>(kept != nullptr ? kept->own_part : file.own_part, whole.size())),
            [this, entry = file.entry] { return read(entry); }, kept != nullptr ? kept->version : file.upload,
            file.entry};
}

KeptFile FilePool::described(const Matching::File& file, const Roster& roster) const {
    KeptFile kept{.file = name(file.entry),
                  .own_part = static_cast<std::uint32_t>(file.own_part),
                  .version = file.upload,
                  .entry_size = static_cast<std::uint32_t>(name(file.entry).size())};
    if (const KeptFile* before = earlier(file.entry)) kept = *before;
    kept.senders = mapped(file.senders, [&](std::size_t student) { return roster[student].id; });
    kept.doubt = file.doubt.key();
    kept.is_later = false;
    return kept;
}

KeptFile FilePool::kept(const Matching::File& file, const Roster& roster) const {
    KeptFile kept = described(file, roster);
    if (earlier(file.entry) == nullptr) kept.hash = kept.entry_hash = entry_hash(file.entry);
    return kept;
}

KeptFile FilePool::kept(const Matching::File& file, const OpenedFile& opened, const Roster& roster) const {
    KeptFile kept = described(file, roster);
    kept.file = opened.name.substr(tag(file.entry).size());
    kept.version = opened.version;
    kept.hash = opened.bytes ? stable_hash(*opened.bytes) : 0;
    const bool is_the_entry = earlier(file.entry) == nullptr && kept.file.size() == kept.entry_size;
    kept.entry_hash = is_the_entry ? kept.hash : entry_hash(file.entry);
    return kept;
}

}  // namespace cfgrade
