// A new folder appears by one rename. One that exists cannot be swapped, since it holds the user's files too and a
// shell may be in it. There all moves are first written to a journal, and the last of them is the commit: until it is
// made, the next run takes the others back.
#include "classroom/staging.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

constexpr const char *staging_name = ".cfgrade-staging", *journal_name = "journal";

Path without_trailing_slash(const Path& path) {
    const Path normal = resolved(path).lexically_normal();
    return normal.has_filename() ? normal : normal.parent_path();
}

Path staging_beside(const Path& target) {
    return target.parent_path() / ("." + target.filename().string() + staging_name);
}

/// Empty unless the last of them is still to be made.
std::vector<StagingFolder::Move> unfinished_moves(const Path& folder) {
    const Path journal = folder / staging_name / journal_name;
    if (!is_there(journal)) return {};
    const Names lines = lines_of(read_bytes(journal, limits::output_bytes));
    std::vector<StagingFolder::Move> moves;
    for (std::size_t i = 0; i + 1 < lines.size(); i += 2) moves.push_back({lines[i], lines[i + 1]});
    if (moves.empty() || any_of(lines, leaves_its_folder) || !is_taken(folder / moves.back().from)) return {};
    return moves;
}

}  // namespace

StagingFolder::StagingFolder(const Path& destination)
    : destination_(without_trailing_slash(destination)),
      is_inside_(is_folder(destination_)),
      path_(is_inside_ ? destination / staging_name : staging_beside(destination_)) {
    if (!is_inside_) make_folders(path_);
    try {
        lock_.emplace(is_inside_ ? destination_ : path_, FolderLock::Use::writing);
    } catch (const InputError& error) {
        throw InputError(error.problems()).in_file(destination.string());
    }
    if (!is_inside_ && is_folder(destination_)) {
        remove_tree(path_);
        throw InputError("folder-just-made"_message).in_file(destination.string());
    }
    if (is_inside_) undo();
    make_folders(path_);
    for (const std::string& name : names_in(path_)) remove_tree(path_ / name);
}

StagingFolder::~StagingFolder() {
    try {
        if (is_inside_) undo();
        remove_tree(path_);
    } catch (const std::exception&) {
        // The next run does it.
    }
}

std::string StagingFolder::name_of(const std::string& name) { return std::string(staging_name) + "/" + name; }

/// It can be cut off and done again at any point.
void StagingFolder::undo() const {
    const std::vector<Move> moves = unfinished_moves(destination_);
    for (const Move& move : reversed(moves)) {
        if (is_taken(destination_ / move.from) || !is_taken(destination_ / move.to)) continue;
        move_file(destination_ / move.to, destination_ / move.from);
        remove_empty_folders(destination_, move.to);
    }
    if (!moves.empty()) sync_disk(destination_);
    remove_tree(path_ / journal_name);
    if (!moves.empty()) sync_disk(destination_);
}

void StagingFolder::publish(const std::string& name) const {
    if (is_inside_) {
        return publish(mapped(sorted(names_in(path_ / name)), [&](const std::string& entry) {
            return Move{name_of(name + "/" + entry), entry};
        }));
    }
    sync_disk(path_);
    move_file(path_ / name, destination_);
    sync_disk(path_);
}

void StagingFolder::publish(const std::vector<Move>& moves) const {
    std::string journal;
    for (const Move& move : moves) journal += move.from + "\n" + move.to + "\n";
    write_file(path_ / "next-journal", journal);
    sync_disk(path_);
    move_file(path_ / "next-journal", path_ / journal_name);
    for (const Move& move : moves) {
        if (&move == &moves.front() || &move == &moves.back()) sync_disk(path_);
        move_file(destination_ / move.from, destination_ / move.to);
    }
    sync_disk(path_);
}

bool is_vacant(const Path& path) {
    return !is_there(path) || (is_folder(path) && without(names_in(path), {staging_name}).empty());
}

bool is_half_written(const Path& folder) { return !unfinished_moves(folder).empty(); }

}  // namespace cfgrade
