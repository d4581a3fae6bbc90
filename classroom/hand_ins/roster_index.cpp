#include "classroom/hand_ins/roster_index.hpp"

#include "model/containers.hpp"
#include "model/random.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// A name that more students share is ambiguous in any case, and the bound keeps the work linear.
constexpr std::size_t most_namesakes = 20;

Names keys_of(const Student& student) {
    const Names keys{student.id, safe_file_name(student.id), student.email, student.login, student.github};
    return mapped(filtered(keys, [](const std::string& key) { return !key.empty(); }), lower_case);
}

template <class Index>
Students with_hash(const Index& index, std::uint64_t hash) {
    Students found;
    for (auto entry = std::lower_bound(index.begin(), index.end(), typename Index::value_type(hash, 0));
         entry != index.end() && entry->first == hash && found.size() < most_namesakes; ++entry)
        add_once(found, entry->second);
    return found;
}

}  // namespace

Students united(const Students& first, const Students& second) {
    Students both;
    std::set_union(first.begin(), first.end(), second.begin(), second.end(), std::back_inserter(both));
    return both;
}

RosterIndex::RosterIndex(const Roster& roster) : roster_(roster) {
    const bool has_teams = any_of(roster, [](const Student& student) { return !student.team.empty(); });
    for (std::size_t i = 0; i < roster.size(); ++i) {
        for (const std::string& key : keys_of(roster[i])) by_key_.emplace_back(stable_hash(key), i);
        for (const PersonName::Key& key : PersonName(roster[i].name).keys()) by_name_.emplace_back(key.hash, i);
        by_user_id_.emplace_back(stable_hash(number_of(i, Sender::Layout::canvas)), i);
        by_participant_.emplace_back(stable_hash(number_of(i, Sender::Layout::moodle)), i);
        const std::string& teams = has_teams ? roster[i].team : roster[i].group;
        // Moodle lists all of a student's groups in one cell.
        for (const std::string& team : concatenated({teams}, split(teams, ','))) add_to_team(team, i);
    }
    for (Index* index : {&by_key_, &by_name_, &by_user_id_, &by_participant_}) std::sort(index->begin(), index->end());
}

Students RosterIndex::with_key(const std::string& key) const {
    const std::string wanted = lower_case(composed(key));
    return filtered(with_hash(by_key_, stable_hash(wanted)),
                    [&](std::size_t i) { return contains(keys_of(roster_[i]), wanted); });
}

Students RosterIndex::with_number(Sender::Layout platform, const std::string& number) const {
    const bool is_moodle = platform == Sender::Layout::moodle;
    if (const Participant* known = is_moodle ? participant(number) : nullptr)
        return known->student ? Students{*known->student} : Students{};
    return filtered(with_hash(is_moodle ? by_participant_ : by_user_id_, stable_hash(number)),
                    [&](std::size_t i) { return !number.empty() && number_of(i, platform) == number; });
}

std::string RosterIndex::number_of(std::size_t student, Sender::Layout platform) const {
    const std::string& user_id = roster_[student].platform_id;
    if (platform != Sender::Layout::moodle) return is_number(user_id) ? user_id : "";
    if (participant_of_.contains(student)) return participant_of_.at(student);
    // Classes of version 1.0.0 have "Participant 4711" as the platform id.
    const std::string& given = roster_[student].participant;
    return trailing_digits(given.empty() && !is_number(user_id) ? user_id : given);
}

RosterIndex::Named RosterIndex::with_name(const PersonName& name) const {
    std::map<NameFit, Students> fitting;
    const std::vector<PersonName::Key> keys = name.keys_to_look_up();
    // Many share one word of a name, so those are looked at only if there is nothing better.
    for (const bool takes_single_words : {false, true}) {
        Students candidates;
        for (const PersonName::Key& key : keys) {
            if (takes_single_words || !key.is_one_word_of_several)
                candidates = united(candidates, with_hash(by_name_, key.hash));
        }
        fitting.clear();
        for (const std::size_t i : candidates) fitting[name.fit_to(PersonName(roster_[i].name))].push_back(i);
        if (fitting.contains(NameFit::full)) return {NameFit::full, fitting[NameFit::full], fitting[NameFit::partial]};
        // lipetraann is Petr Li with a middle name, or Petra Li with a short one.
        if (fitting.contains(NameFit::partial))
            return {NameFit::partial, united(fitting[NameFit::partial], fitting[NameFit::begun])};
    }
    const Students faintly = united(fitting[NameFit::begun], fitting[NameFit::weak]);
    return {faintly.empty() ? NameFit::none : NameFit::weak, faintly};
}

Students RosterIndex::in_team(const std::string& name) const {
    const auto team = teams_.find(simplified(name));
    return team != teams_.end() ? team->second : Students{};
}

void RosterIndex::add_to_team(const std::string& name, std::size_t student) {
    if (simplified(name).empty()) return;
    Students& members = teams_[simplified(name)];
    const auto place = std::lower_bound(members.begin(), members.end(), student);
    if (place == members.end() || *place != student) members.insert(place, student);
}

void RosterIndex::set_participants(std::map<std::string, Participant> participants) {
    participants_ = std::move(participants);
    for (const auto& [number, participant] : participants_) {
        if (participant.student) participant_of_[*participant.student] = number;
    }
}

const RosterIndex::Participant* RosterIndex::participant(const std::string& number) const {
    const auto found = participants_.find(number);
    return found != participants_.end() ? &found->second : nullptr;
}

}  // namespace cfgrade
