#pragma once

#include <functional>
#include <map>
#include <mutex>

#include "classroom/formats/zip.hpp"
#include "classroom/hand_ins/scorm_report.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// The files of a folder or a zip, or the answers in Moodle's report of a SCORM package.
class Download {
public:
    /// `left_out` is a folder inside `path` that is no part of it. Without a path, it has no files. Throws InputError.
    explicit Download(Path path, const Path& left_out = {});

    [[nodiscard]] const Path& path() const { return path_; }
    [[nodiscard]] const std::vector<FileEntry>& entries() const { return entries_; }

    /// The zip reader is slow to go back, so this copies entries to `scratch` in one pass, in place of earlier copies.
    /// Each list is one student's, and is copied up to the limit on a hand-in. It changes nothing about what `read`
    /// returns.
    void unpack(const std::vector<std::vector<std::size_t>>& wanted, const Path& scratch);

    /// At most the limit on a packed file and one byte. Any thread may call it. Throws InputError.
    [[nodiscard]] std::string read(std::size_t index) const;
    /// The stable_hash() of that, or 0 if it cannot be read. Any thread may call it.
    [[nodiscard]] std::uint64_t hash_of(std::size_t index) const;

private:
    bool open_as_a_report();
    void list_the_zip();

    Path path_;
    std::vector<FileEntry> entries_;
    std::vector<ReportedAnswer> reported_;                 ///< by entry, if it is a report
    mutable std::map<std::size_t, std::uint64_t> hashes_;  ///< as far as they were asked for
    mutable std::optional<ZipReader> zip_;
    mutable std::mutex mutex_;         ///< for the zip and the hashes
    std::vector<std::size_t> places_;  ///< of the entries, in the zip
    Path scratch_;
    std::vector<bool> is_unpacked_;
};

/// Nothing for a zip of files, for a file past the limit on a table, and for one that is no text.
std::optional<TableFile> table_at(const Path& file);

/// The bytes of the file `name`, if that is `outer` or goes on below it with the names of a zip's entries. `read` gives
/// the bytes of `outer`. Throws InputError.
std::optional<std::string> file_within(const std::string& name, const std::string& outer,
                                       const std::function<std::string()>& read, int nesting = 0);

/// Why a file past a student's limits was not opened.
Message too_much_handed_in();

}  // namespace cfgrade
