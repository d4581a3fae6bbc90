#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace cfgrade {

/// What the leading part of a file's path says about who handed it in. The student chooses the rest.
struct Sender {
    enum class Layout { plain, moodle, canvas, scorm };

    Layout layout = Layout::plain;
    std::string label;         ///< a platform's name for a student or team; in the plain layout, whatever was typed
    std::string number = {};   ///< Moodle's participant or team, Canvas's user, or a learner's email
    std::string file = {};     ///< the end of the path, which the student chose
    std::uint64_t upload = 0;  ///< Canvas's attachment number, which grows with time
};

/// Reads `path` as a platform's if it can be one.
Sender sender_of(const std::string& path);
/// Also below the folders that unpacking a download leaves around it.
std::optional<Sender> moodle_sender_within(const std::string& path);
/// The first folder, or else the file's name, is the label.
Sender plain_sender_of(const std::string& path);

/// What archivers, editors and version control leave behind.
bool is_litter(const std::string& path);

/// What Moodle has in place of a name under blind marking, or Canvas's nothing.
bool is_anonymous(const std::string& label);

/// The digits at the end, as in "Participant 4711".
std::string trailing_digits(const std::string& text);

}  // namespace cfgrade
