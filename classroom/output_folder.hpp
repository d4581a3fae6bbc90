#pragma once

#include <functional>
#include <map>
#include <set>

#include "classroom/staging.hpp"
#include "model/grammar.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// A folder that cfgrade shares with its user. A record in it lists the files that cfgrade wrote, each with a hash.
/// Only those are ever replaced or deleted, and one that was edited since is moved to `edited/`. Make it before
/// anything is read from the folder, as it takes the lock and undoes a run that was cut off.
class OutputFolder {
public:
    struct Publication {
        /// The files that others go by. They are the first to go and the last to come, so a folder that is half
        /// written has none of them.
        Names leading;
        /// Whether to remove an earlier file that this run has not written.
        std::function<bool(const std::string&)> is_outdated;
        /// For a folder from before there were records, the files that cfgrade must have written.
        std::function<Names()> presumed_own;
    };

    /// Each `kind` of output has its own record, so that several can share a folder.
    OutputFolder(const Path& path, const std::string& kind);

    /// Where to write the file `name` until all is ready.
    [[nodiscard]] Path staged(const Path& name) const { return staging_ / "files" / name; }
    /// For files that are needed only during this run.
    [[nodiscard]] Path scratch(const Path& name) const { return staging_ / "scratch" / name; }

    /// Spares `publish` the reading of a large staged file whose stable_hash() is at hand.
    void note_hash(const std::string& name, std::uint64_t hash) { known_hashes_[name] = hash; }
    /// A file that is the user's from the start. It is written only if it is not there.
    void offer(const std::string& name, std::string_view content);

    /// Moves the staged files into place. Returns warnings. Throws InputError, and then changes nothing.
    std::vector<Message> publish(const Publication& publication);

private:
    /// A name, and the hash of what was written under it. Where version 1.1.0 was cut off, a name can have two.
    using Record = std::set<std::pair<std::string, std::uint64_t>>;

    [[nodiscard]] Record load_record(const Publication& publication) const;
    [[nodiscard]] bool is_unedited(const std::string& name, const Record& record) const;
    [[nodiscard]] std::string place_for_edited(const std::string& name) const;

    Path path_;
    std::string record_name_;
    StagingFolder staging_;
    NameSet offered_;
    std::map<std::string, std::uint64_t> known_hashes_;
};

/// The name of the record of a `kind` of output.
std::string name_of_record(const std::string& kind);
/// The files that version 1.1.0 was replacing when it was cut off, according to the text of its record.
Names names_being_replaced(std::string_view record);

}  // namespace cfgrade
