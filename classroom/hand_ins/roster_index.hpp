#pragma once

#include <map>

#include "classroom/hand_ins/person_name.hpp"
#include "classroom/hand_ins/sender.hpp"
#include "classroom/roster.hpp"

namespace cfgrade {

/// Places in the roster, in increasing order.
using Students = std::vector<std::size_t>;

Students united(const Students& first, const Students& second);

/// Finds students by what platforms and people call them. Each kind of number has its own namespace: a participant
/// number can equal somebody else's user id or student id by chance.
class RosterIndex {
public:
    explicit RosterIndex(const Roster& roster);

    [[nodiscard]] const Roster& roster() const { return roster_; }

    /// By id, email or login.
    [[nodiscard]] Students with_key(const std::string& key) const;
    [[nodiscard]] Students with_number(Sender::Layout platform, const std::string& number) const;
    /// Empty if it is not known.
    [[nodiscard]] std::string number_of(std::size_t student, Sender::Layout platform) const;

    struct Named {
        NameFit fit = NameFit::none;
        Students students = {};    ///< whom it fits best
        Students lookalikes = {};  ///< beside a full fit, those who differ only by a middle name
    };
    [[nodiscard]] Named with_name(const PersonName& name) const;
    /// The members of a team, or of a group if the roster has no teams.
    [[nodiscard]] Students in_team(const std::string& name) const;

    /// What Moodle's worksheet says about a participant number.
    struct Participant {
        std::string name;                    ///< as the download will have it
        std::optional<std::size_t> student;  ///< nothing for somebody who is not on the roster
    };
    /// These take the place of the roster's participant numbers.
    void set_participants(std::map<std::string, Participant> participants);
    [[nodiscard]] const Participant* participant(const std::string& number) const;
    void add_to_team(const std::string& name, std::size_t student);

private:
    using Index = std::vector<std::pair<std::uint64_t, std::size_t>>;  ///< sorted hashes, which take little memory

    const Roster& roster_;
    Index by_key_, by_name_, by_user_id_, by_participant_;
    std::map<std::string, Students> teams_;
    std::map<std::string, Participant> participants_;
    std::map<std::size_t, std::string> participant_of_;
};

}  // namespace cfgrade
