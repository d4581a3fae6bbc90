#pragma once

#include <functional>
#include <map>
#include <set>

#include "classroom/files.hpp"
#include "model/grammar.hpp"

namespace cfgrade {

/// A folder that cfgrade shares with its user. A record in it lists the files that cfgrade wrote, each with a hash.
/// Only those are ever replaced or deleted, and one that was edited since is first moved to `edited/`.
class OutputFolder {
public:
    /// Each `kind` of output has its own record, so that several can share a folder. For a folder from before there
    /// were records, `presumed_own` names the files that cfgrade must have written.
    OutputFolder(Path path, const std::string& kind, std::function<Names()> presumed_own);

    /// Where to write the file `name` until all is ready.
    [[nodiscard]] Path staged(const Path& name) const { return staging_ / "files" / name; }
    /// For files that are needed only during this run.
    [[nodiscard]] Path scratch(const Path& name) const { return staging_ / "scratch" / name; }

    /// Spares `publish` the reading of a large staged file whose stable_hash() is at hand.
    void note_hash(const std::string& name, std::uint64_t hash) { known_hashes_[name] = hash; }

    /// Moves the staged files into place, `last` after all others, and removes the earlier ones that are `is_outdated`.
    /// Returns warnings. Throws InputError, before anything has changed, if somebody else's file is in the way.
    Names publish(const std::string& last, const std::function<bool(const std::string&)>& is_outdated);

private:
    /// A name, and the hash of what was written under it. While files are being moved, a name can have two.
    using Record = std::set<std::pair<std::string, std::uint64_t>>;

    void load_record();
    [[nodiscard]] bool is_own(const std::string& name) const;
    void store(const Record& record) const;
    void retire(const std::string& name, Names& edited) const;

    Path path_;
    std::string record_name_;
    bool is_new_;
    StagingFolder staging_;
    std::function<Names()> presumed_own_;
    Record record_;
    std::map<std::string, std::uint64_t> known_hashes_;
};

}  // namespace cfgrade
