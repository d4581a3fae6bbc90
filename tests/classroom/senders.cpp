#include "classroom/hand_ins/matching.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

/// For each file, the ids of those who get it, with a ? if it is in doubt; or - if it is listed.
Names owners(const std::string& roster_text, const Names& files, bool have_one_exercise = true) {
    const Roster roster = read_roster(TableFile(roster_text)).students;
    const Matching matching = match_files(mapped(files,
                                                 [](const std::string& name) {
                                                     return FileEntry{name, true};
                                                 }),
                                          RosterIndex(roster), {}, [&](const Students&) { return have_one_exercise; });
    Names results(files.size());
    for (std::size_t i = 0; i < roster.size(); ++i) {
        for (const Matching::File& file : matching.hand_ins[i].files)
            results[file.entry] =
                trimmed(results[file.entry] + " " + roster[i].id) + (matching.hand_ins[i].doubt.empty() ? "" : "?");
    }
    for (const Leftover& file : matching.leftovers) results[std::ranges::find(files, file.file) - files.begin()] += "-";
    return results;
}

std::string owner(const std::string& roster, const std::string& file) { return owners(roster, {file})[0]; }

std::string from_moodle(const std::string& prefix) { return prefix + "_assignsubmission_file/answer.txt"; }

}  // namespace

TEST_CASE("a name may differ as names do", "[classroom]") {
    const std::string roster =
        "id,name\n1,Jörg Müller\n2,Ann Marie Lee\n3,Ing. Petr Novák\n4,Suharto\n5,Иван Петров\n6,Łukasz Groß\n";
    CHECK(owner(roster, from_moodle("Joerg Mueller_90")) == "1");
    CHECK(owner(roster, from_moodle("Dr. Jorg Muller_90")) == "1");
    CHECK(owner(roster, from_moodle("Ann Lee_90")) == "2");
    CHECK(owner(roster, from_moodle("Novák Petr, Bc._90")) == "3");
    CHECK(owner(roster, from_moodle("Suharto ._90")) == "4");
    CHECK(owner(roster, from_moodle("Suharto Suharto_90")) == "4");
    CHECK(owner(roster, "петровиван_90_91_a.txt") == "5");
    CHECK(owner(roster, "leeann_LATE_90_91_a.txt") == "2");
    CHECK(owner(roster, "Lukasz_Gross_hw2.txt") == "6");
    CHECK(owner(roster, from_moodle("Petr_90")) == "3?");
    CHECK(owner(roster, from_moodle("Petra Nováková_90")) == "-");
}

TEST_CASE("each kind of number has its own namespace", "[classroom]") {
    const std::string roster = "id,name,moodle id\n2,Ann Lee,71\n71,Bo Li,2\n007,Cy Wu,\n";
    CHECK(owner(roster, from_moodle("Cy Wu_71")) == "007");
    CHECK(owner(roster, from_moodle("Participant_2")) == "-");
    CHECK(owner(roster, "leeann_71_5_a.txt") == "2");
    CHECK(owner(roster, "hw_2_007.txt") == "007");
    CHECK(owner(roster, "007 (2).txt") == "007");
    CHECK(owner(roster, "task_2_Cy Wu.txt") == "007");
    CHECK(owner(roster, "task_2.txt") == "2?");
}

TEST_CASE("evidence that disagrees goes to a person", "[classroom]") {
    const std::string roster = "id,name,canvas id\n101,Ann Lee,71\n102,Bo Li,72\n103,Ann Marie Lee,\n";
    CHECK(owner(roster, "libo_71_5_a.txt") == "-");
    CHECK(owner(roster, "libo_99_5_a.txt") == "102?");
    CHECK(owner(roster, "101_Bo Li.txt") == "-");
    CHECK(owner(roster, "109_Bo Li.txt") == "102?");
    CHECK(owner(roster, "101_102.txt") == "-");
    CHECK(owner(roster, "101/102.txt") == "-");
    CHECK(owner("id,name\n1,Petr Li\n2,Petra Li\n", "lipetraann_9_5_a.txt") == "-");
    CHECK(owner("id,name\n1,Cy Wu\n2,Al Roe\n3,Al Roe\n", "Al Roe/1.txt") == "-");
    CHECK(owner(roster, from_moodle("Ann Lee_5")) == "-");
    CHECK(owners(roster, {from_moodle("Ann Lee_5"), from_moodle("Ann Marie Lee_6")}) == Names{"101", "103"});
    CHECK(owners(roster, {from_moodle("Bo Li_5"), from_moodle("Bo Li_6")}) == Names{"102?", "102?"});
}

TEST_CASE("a team's file goes to all its members, if they have one exercise", "[classroom]") {
    const std::string roster = "id,name,team,canvas id\n1,Ann Lee,Team 3,71\n2,Bo Li,Team 3,72\n3,Cy Wu,Owls,73\n";
    CHECK(owners(roster, {from_moodle("Team 3_3"), from_moodle("Owls_1")}) == Names{"1 2", "3"});
    CHECK(owner(roster, "team3_72_5_a.txt") == "1 2");
    CHECK(owner(roster, "team3_73_5_a.txt") == "-");
    CHECK(owners(roster, {from_moodle("Team 3_3")}, false) == Names{"-"});
}

}  // namespace cfgrade
