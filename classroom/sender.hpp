#pragma once

#include <map>
#include <optional>
#include <set>

#include "classroom/roster.hpp"
#include "model/grammar.hpp"

namespace cfgrade {

/// What the leading part of a file's path says about who handed it in. The student chooses the rest.
struct Sender {
    enum class Layout { plain, moodle, canvas };

    Layout layout = Layout::plain;
    std::string label;         ///< the id in the plain layout, and otherwise the name
    std::string number = {};   ///< Moodle's participant or Canvas's user
    std::string file = {};     ///< the name that the student gave the file
    std::uint64_t upload = 0;  ///< Canvas's attachment number, which grows with time
};

/// Reads `path` as a download of Moodle or Canvas if it can be one and `allow_platforms`.
Sender sender_of(const std::string& path, bool allow_platforms = true);

/// What archivers and editors leave behind.
bool is_litter(const std::string& path);

/// Finds students by what platforms and file names call them.
class RosterIndex {
public:
    using Students = std::set<std::size_t>;

    explicit RosterIndex(const Roster& roster);

    /// Makes Moodle's number for a participant known.
    void add_number(const std::string& number, std::size_t student) { by_number_[number].insert(student); }

    [[nodiscard]] Students with_key(const std::string& key) const;
    [[nodiscard]] Students with_name(const std::string& name) const;
    [[nodiscard]] Students with_number(const std::string& number) const;
    /// More than one if the sender is ambiguous.
    [[nodiscard]] Students find(const Sender& sender) const;

private:
    const Roster& roster_;
    std::map<std::string, Students> by_key_, by_name_, by_number_;
};

/// The digits at the end, as in "Participant 4711".
std::string trailing_digits(const std::string& text);

}  // namespace cfgrade
