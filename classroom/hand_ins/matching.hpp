#pragma once

#include <functional>

#include "classroom/files.hpp"
#include "classroom/hand_ins/assigned_files.hpp"

namespace cfgrade {

/// A file that was not graded.
struct Leftover {
    std::string file;
    std::string student;
    std::string reason;
    bool needs_a_look = false;
};

inline const std::string litter_reason = "it is a hidden or temporary file";

/// Whose each file of a download is.
struct Matching {
    struct File {
        std::size_t entry;
        std::size_t own_part;  ///< where the part of its name begins that the student chose
        std::uint64_t upload;
    };
    struct HandIn {
        std::vector<File> files;
        Sender::Layout layout = Sender::Layout::plain;
        std::string number;  ///< on that platform; empty unless it is surely this student's own
        std::string doubt;   ///< why the files may be somebody else's
        std::string stray;   ///< about a further file that may be this student's
    };

    std::vector<HandIn> hand_ins;  ///< by student
    std::vector<Leftover> leftovers;
};

/// Each entry ends up in a hand-in or among the leftovers. A team's file goes to all members if they
/// `have_one_exercise`.
Matching match_files(const std::vector<FileEntry>& entries, const RosterIndex& index, const AssignedFiles& assigned,
                     const std::function<bool(const Students&)>& have_one_exercise);

/// For a class without a roster: a student for each sender.
Roster roster_of_senders(const std::vector<FileEntry>& entries);

}  // namespace cfgrade
