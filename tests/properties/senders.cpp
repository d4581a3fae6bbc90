// Random classes hand in under random names. Few names and small numbers make namesakes and chance matches common, and
// some senders are not on the roster. All who write a name or a number tell the truth.
#include <fmt/format.h>

#include "classroom/hand_ins/matching.hpp"
#include "model/text/unicode.hpp"
#include "tests/properties/generators.hpp"

namespace cfgrade {
namespace {

struct Person {
    std::string id, given_name, middle_name, surname, login, user_id, participant;
};

bool sometimes(std::size_t percent) { return draw_below(100) < percent; }

/// `count` different numbers, from a range so small that other kinds of number meet them.
Names numbers_from(int first, std::size_t count) {
    Names stock, drawn;
    for (int i = 0; i < 14; ++i) stock.push_back(std::to_string(first + i));
    while (drawn.size() < count) {
        drawn.push_back(one_of(stock));
        std::erase(stock, drawn.back());
    }
    return drawn;
}

std::vector<Person> random_people() {
    const std::size_t count = 2 + draw_below(9);
    const int first = *rc::gen::element(1, 1, 8, 4701);
    const Names ids = numbers_from(first, count), user_ids = numbers_from(first, count),
                participants = numbers_from(first, count);
    const Names given{"Ann", "Anna", "Jörg", "Jorg", "Li", "Petr", "Petra", "Иван", "Marie", "Lee"};
    std::vector<Person> people;
    for (std::size_t i = 0; i < count; ++i) {
        const std::string surname =
            sometimes(5) ? "" : one_of(Names{"Lee", "Li", "Müller", "Mueller", "Novák", "Na", "Петров", "O'Neil"});
        people.push_back({ids[i], one_of(given), sometimes(25) && !surname.empty() ? one_of(given) : "", surname,
                          "x" + simplified(surname) + std::to_string(i), user_ids[i], participants[i]});
    }
    return people;
}

std::string full_name(const Person& person, std::size_t percent_with_middle_name) {
    const bool has_middle = !person.middle_name.empty() && sometimes(percent_with_middle_name);
    return trimmed(person.given_name + " " + (has_middle ? person.middle_name + " " : "") + person.surname);
}

std::string as_typed(const std::string& name) {
    const std::string spelled = sometimes(30) ? replace_all(replace_all(name, "ö", "oe"), "ü", "ue") : name;
    return replace_all(sometimes(30) ? lower_case(spelled) : spelled, " ", one_of(Names{" ", "_", "-"}));
}

std::string path_of(const Person& person, const std::string& name, Sender::Layout layout, bool is_blind,
                    const std::string& own_name) {
    if (layout == Sender::Layout::moodle)
        return fmt::format("{}_{}_assignsubmission_file{}{}",
                           is_blind ? "Participant" : one_of(Names{"", "", "", "Bc. "}) + name, person.participant,
                           one_of(Names{"/", "_/", "_"}), own_name);
    if (layout == Sender::Layout::canvas)
        return fmt::format("{}{}_{}_{}_{}",
                           simplified(person.surname + name.substr(0, name.size() - person.surname.size())),
                           sometimes(20) ? "_LATE" : "", person.user_id, person.participant, own_name);
    const std::string who =
        one_of(Names{person.id, person.id, person.login, person.login + "@example.org", as_typed(name),
                     person.id + "_" + as_typed(name), as_typed(name) + " " + person.id});
    const Names patterns{"%.txt",     "%/answer.txt", "hw2_%.txt", "task_3_%.txt",
                         "% (2).txt", "%_final.txt",  "%/v2/1.txt"};
    return replace_all(one_of(patterns), "%", who);
}

NameSet words_in(const std::string& name) {
    const Names words = mapped(split(replace_all(name, "ue", "u"), ' '), simplified);
    return {words.begin(), words.end()};
}

void check_a_download(Rate& without_a_flag) {
    const std::vector<Person> people = random_people();
    const std::size_t enrolled = people.size() - (sometimes(30) ? 1 : 0);
    const auto layout = *rc::gen::element(Sender::Layout::plain, Sender::Layout::moodle, Sender::Layout::canvas);
    const bool knows_user_ids = sometimes(50), knows_participants = sometimes(30), is_blind = sometimes(10);
    Roster roster;
    for (const Person& person : subrange(people, 0, enrolled))
        roster.push_back({.id = person.id,
                          .name = full_name(person, 60),
                          .email = person.login + "@example.org",
                          .login = person.login,
                          .platform_id = knows_user_ids ? person.user_id : "",
                          .participant = knows_participants ? person.participant : ""});
    std::vector<FileEntry> entries;
    std::vector<std::size_t> senders;
    Names names(people.size());
    for (std::size_t i = 0; i < people.size(); ++i) {
        if (sometimes(25)) continue;
        // On a platform, a student can name a file after anybody.
        const Person other = *rc::gen::elementOf(people);
        const std::string own_name =
            one_of(Names{"answer.txt", other.id + ".txt",
                         path_of(other, full_name(other, 50), Sender::Layout::canvas, false, "a.txt"),
                         full_name(other, 50) + "_" + other.participant + "_assignsubmission_file_a.txt"});
        names[i] = full_name(people[i], 60);
        const std::string path = path_of(people[i], names[i], layout, is_blind, own_name);
        if (contains(mapped(entries, [](const FileEntry& entry) { return entry.name; }), path)) continue;
        entries.push_back({path, true});
        senders.push_back(i);
    }
    // A stranger's folder that is all there is looks like the folder around a download.
    if (senders == std::vector{enrolled}) return;
    RC_LOG() << write_roster(roster);
    for (std::size_t i = 0; i < entries.size(); ++i)
        RC_LOG() << people[senders[i]].id << " sent " << entries[i].name << "\n";

    const Matching matching = match_files(entries, RosterIndex(roster), {}, [](const Students&) { return false; });
    Names accounted_for = mapped(matching.leftovers, [](const Leftover& file) { return file.file; });
    for (std::size_t student = 0; student < roster.size(); ++student) {
        for (const Matching::File& file : matching.hand_ins[student].files) {
            accounted_for.push_back(entries[file.entry].name);
            if (!without_a_flag.count(matching.hand_ins[student].doubt.empty())) continue;
            RC_LOG() << roster[student].id << " gets " << entries[file.entry].name << "\n";
            const std::size_t sender = senders[file.entry];
            if (sender == student) continue;
            // Nothing can tell that a name is somebody else's if the roster has it just so, or does not know the
            // sender.
            // Canvas runs a name's words together, so there Anna begins like Ann.
            const NameSet written = words_in(names[sender]), listed = words_in(roster[student].name);
            const bool is_alike =
                std::ranges::includes(written, listed) || std::ranges::includes(listed, written) ||
                (layout == Sender::Layout::canvas && names[sender].starts_with(split(roster[student].name, ' ')[0]));
            RC_ASSERT(written == listed || (sender >= enrolled && is_alike));
            // But a number can, unless it is so short that it could be a task's.
            const bool has_long_id =
                people[sender].id.size() > 2 && has_part(entries[file.entry].name, people[sender].id);
            RC_ASSERT(!(layout == Sender::Layout::plain && has_long_id));
            RC_ASSERT(!(layout == Sender::Layout::canvas && knows_user_ids));
            RC_ASSERT(!(layout == Sender::Layout::moodle && knows_participants));
        }
    }
    RC_ASSERT(sorted(accounted_for) == sorted(mapped(entries, [](const FileEntry& entry) { return entry.name; })));
    for (const Leftover& file : matching.leftovers) {
        RC_ASSERT(file.needs_a_look);
        without_a_flag.count(false);
    }
}

}  // namespace

TEST_CASE("no file is graded for another student without a flag, and none is lost", "[properties]") {
    Rate without_a_flag;
    REQUIRE(holds([&] {
        for (int i = 0; i < 10; ++i) check_a_download(without_a_flag);
    }));
    CHECK(without_a_flag.percent() >= 80);
}

}  // namespace cfgrade
