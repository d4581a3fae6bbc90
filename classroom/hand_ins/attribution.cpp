// A platform gives a name and a number. The number decides if the roster knows it and the name does not speak against
// it. Otherwise the name decides, among those who are not known to have another number.
#include "classroom/hand_ins/attribution.hpp"

#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

Attribution attribute_by_number(const Sender& sender, std::size_t student, const RosterIndex& index) {
    const PersonName written(sender.label), enrolled(index.roster()[student].name);
    const RosterIndex::Participant* listed =
        sender.layout == Sender::Layout::moodle ? index.participant(sender.number) : nullptr;
    const NameFit fit = written.fit_to(enrolled);
    if (is_anonymous(sender.label) || fit == NameFit::full ||
        (listed != nullptr && simplified(listed->name) == simplified(sender.label)))
        return {{student}};
    const RosterIndex::Named named = index.with_name(written);
    if (fit < NameFit::partial && named.fit >= NameFit::partial)
        return {united({student}, named.students), "file-number-against-name"_message};
    if (fit == NameFit::none && !enrolled.empty()) return {{student}, "file-number-only"_message};
    return {{student}};
}

/// Somebody whose id or user id is that number. Nothing says that it is the same kind of number.
Attribution attribute_across_namespaces(const Sender& sender, const RosterIndex& index) {
    const Students found = filtered(
        united(index.with_key(sender.number), index.with_number(Sender::Layout::canvas, sender.number)),
        [&](std::size_t student) { return is_anonymous(sender.label) || index.roster()[student].name.empty(); });
    if (found.empty()) return {};
    return {found,
            sender.layout == Sender::Layout::moodle ? "file-participant-only"_message : "file-user-id-only"_message};
}

/// The name counts only for those whose email the roster does not know.
Attribution attribute_by_email(const Sender& sender, const RosterIndex& index) {
    const Students known = index.with_key(sender.number);
    if (!known.empty()) return {known, known.size() > 1 ? "file-email-shared"_message : Message{}};
    Attribution named = attribute_by_name(index.with_name(PersonName(sender.label)));
    if (named.is_certain() && !index.roster()[named.students[0]].email.empty())
        named.doubt = "file-other-email"_message;
    return named;
}

}  // namespace

Attribution attribute_by_name(const RosterIndex::Named& named) {
    if (named.students.size() > 1) return {named.students, "file-name-shared"_message};
    if (named.fit == NameFit::weak) return {named.students, "file-name-partly"_message};
    return {.students = named.students, .lookalikes = named.lookalikes};
}

Attribution attribute_on_platform(const Sender& sender, const RosterIndex& index) {
    if (sender.layout == Sender::Layout::scorm) return attribute_by_email(sender, index);
    const Students numbered = index.with_number(sender.layout, sender.number), team = index.in_team(sender.label);
    RosterIndex::Named named =
        is_anonymous(sender.label) ? RosterIndex::Named{} : index.with_name(PersonName(sender.label));
    if (!team.empty()) {
        // Moodle puts the team's own number there, and Canvas a member's.
        const Students uploader = sender.layout == Sender::Layout::canvas ? numbered : Students{};
        const Students all =
            united(united(team, uploader), named.fit >= NameFit::partial ? named.students : Students{});
        if (all != team) return {all, "file-team-or-student"_message};
        return {.students = team, .is_team = true};
    }
    if (numbered.size() == 1) return attribute_by_number(sender, numbered[0], index);
    if (numbered.size() > 1) return {numbered, "file-number-shared"_message};
    if (named.students.empty()) return attribute_across_namespaces(sender, index);

    const bool is_a_strangers = sender.layout == Sender::Layout::moodle && index.participant(sender.number) != nullptr;
    const auto may_have_the_number = [&](std::size_t student) {
        return !is_a_strangers && (sender.number.empty() || index.number_of(student, sender.layout).empty());
    };
    if (!any_of(named.students, may_have_the_number))
        return {united(named.students, filtered(named.lookalikes, may_have_the_number)), "file-other-number"_message};
    named.students = filtered(named.students, may_have_the_number);
    named.lookalikes = filtered(named.lookalikes, may_have_the_number);
    return attribute_by_name(named);
}

}  // namespace cfgrade
