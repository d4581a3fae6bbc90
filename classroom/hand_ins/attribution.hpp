#pragma once

#include "classroom/hand_ins/roster_index.hpp"

namespace cfgrade {

/// Whose a file is, by all that its own path says.
struct Attribution {
    Students students = {};  ///< one, a team, or with a doubt all who come into question
    Message doubt = {};      ///< why a person must decide
    bool is_team = false;
    /// It rests on a number of one or two digits, which could be a task's.
    bool is_thin = false;
    /// Others whose name differs only by a middle name. It is not theirs if they have a file of their own.
    Students lookalikes = {};

    [[nodiscard]] bool is_certain() const { return !students.empty() && doubt.empty(); }
};

/// From the name and the number that Moodle or Canvas put before a file.
Attribution attribute_on_platform(const Sender& sender, const RosterIndex& index);

/// From a file's or folder's name that a person typed. `common_words` are in most such names of this download.
Attribution attribute_typed_label(const std::string& label, const NameSet& common_words, const RosterIndex& index);

/// The words and numbers that most of `labels` have, and that therefore name the assignment.
NameSet common_words_of(const NameSet& labels);

/// Whether the label has only words such as "late" or "hw2", which name nobody.
bool is_impersonal(const std::string& label);

/// By a name alone: certain if it fits just one student, in two words or all.
Attribution attribute_by_name(const RosterIndex::Named& named);

}  // namespace cfgrade
