#pragma once

#include "classroom/archive.hpp"
#include "classroom/sender.hpp"

namespace cfgrade {

/// Which file is whose answer, and what became of every other file.
struct Matching {
    struct Answer {
        std::optional<std::size_t> entry;
        Sender sender;
        std::string doubt;  ///< why a person must confirm the choice
    };
    struct Leftover {
        std::string file;
        std::string student;
        std::string reason;
        bool needs_a_look;
    };

    std::vector<Answer> answers;  ///< by student
    std::vector<Leftover> leftovers;
};

Matching match_files(const std::vector<Handins::Entry>& entries, const Roster& roster, const RosterIndex& index);

/// For a class without a roster: a student for each sender.
Roster roster_of_senders(const std::vector<Handins::Entry>& entries);

/// Among the files of one student, those that could be the answer. Of several versions only the last is kept.
std::vector<std::size_t> likeliest_answers(const std::vector<Sender>& files, const std::vector<std::int64_t>& sizes);

}  // namespace cfgrade
