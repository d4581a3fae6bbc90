#pragma once

#include <functional>

#include "classroom/files.hpp"
#include "classroom/hand_ins/attribution.hpp"

namespace cfgrade {

/// A file that was not graded.
struct Leftover {
    std::string file;
    std::string student;
    Message reason;
    bool needs_a_look = false;
    bool is_a_rival = false;         ///< it is the student's, and could be the answer
    Names candidates = {};           ///< the ids of those whose it may be, if it is nobody's yet
    bool is_for_the_marker = false;  ///< it is the student's, and may have the answer to a step that a person marks
};

inline const Message litter_reason = "file-hidden"_message;

/// What is known of a file besides its name.
struct FileHistory {
    std::string label;               ///< what to call it
    std::optional<Students> owners;  ///< by the instructor's word; none if it was set aside
    /// Those to whom the instructor gave another file of this name, or its folder before it was in there.
    std::optional<Students> owners_of_namesakes = {};
    std::optional<Attribution> earlier = {};  ///< for a file of an earlier download, what its name said then
};

/// Whose each file is.
struct Matching {
    struct File {
        std::size_t entry;
        std::size_t own_part;  ///< where the part of its name begins that the student chose
        std::uint64_t upload;
        // Whose it is without the instructor's word.
        Students senders;
        Message doubt;
    };
    struct HandIn {
        std::vector<File> files;
        Sender::Layout layout = Sender::Layout::plain;
        std::string number;  ///< on that platform; empty unless it is surely this student's own
        Message doubt;       ///< why the files may be somebody else's
        Message stray;       ///< about a further file that may be this student's
    };

    std::vector<HandIn> hand_ins;  ///< by student
    std::vector<Leftover> leftovers;
    std::vector<File> of_nobody;  ///< those of the leftovers that may yet be given to somebody
};

/// Each entry ends up in a hand-in or among the leftovers. The files of earlier downloads are numbered after the
/// entries, and are only in the `history`; a student's own give way to new ones. A team's file goes to all members if
/// they `have_one_exercise`.
Matching match_files(const std::vector<FileEntry>& entries, const RosterIndex& index,
                     const std::map<std::size_t, FileHistory>& history,
                     const std::function<bool(const Students&)>& have_one_exercise);

/// For a class without a roster: a student for each sender.
Roster roster_of_senders(const std::vector<FileEntry>& entries);

}  // namespace cfgrade
