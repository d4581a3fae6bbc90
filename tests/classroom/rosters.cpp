#include "checker/report/wording.hpp"
#include "classroom/roster.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

Roster roster_in(const std::string& text, const std::string& id_column = {}) {
    return read_roster(TableFile(text), id_column).students;
}

}  // namespace

TEST_CASE("a roster is read as spreadsheets export it", "[classroom]") {
    const Roster roster = roster_in("Course 101\n\nLast name;First Name; ID \n\"Doe; Jr\";Jo;007\n;;\nRoe;Al;8\n");
    REQUIRE(roster.size() == 2);
    CHECK(roster[0].id == "007");
    CHECK(roster[0].name == "Jo Doe; Jr");
    CHECK(roster_in("Login\tX\nann\t1\n", "login")[0].id == "ann");
    CHECK(error_of([] { roster_in("id\na\nb\nA\n"); }) == "line 4: the id 'A' is on line 2 and again on line 4");
    CHECK(has_part(error_of([] { roster_in("who\na\n"); }), "--id-column"));
    CHECK(has_part(error_of([] { roster_in("id\n1.23457E+11\n"); }), "has rounded the id"));
    CHECK(roster_in(write_roster({{"=1", "+a"}}))[0].name == "+a");
}

TEST_CASE("a roster's columns are known in four languages", "[classroom]") {
    for (const std::string header :
         {"ID number;First name;Last name;Email address;Groups", "UČO;Jméno;Příjmení;E-mail;Seminární skupina",
          "Osobné číslo;Meno;Priezvisko;E-mailová adresa;Krúžok",
          "Matrikelnummer;Vorname;Nachname;E-Mail-Adresse;Gruppe"}) {
        const Student student = roster_in(header + "\n7;Jo;Doe;jo@example.org;A\n")[0];
        CHECK(Names{student.id, student.name, student.email, student.group} ==
              Names{"7", "Jo Doe", "jo@example.org", "A"});
    }
    CHECK(Wording().say(read_roster(TableFile("Name,Vorname,Matrikelnr,Fach\nDoe,Jo,7,Informatik\n")).columns) ==
          "Roster: id from 'Matrikelnr'; name from 'Vorname' and 'Name'. Not used: 'Fach'.");
    CHECK(roster_in("id,name,first name\n7,Jo Doe,Jo\n")[0].name == "Jo Doe");
}

TEST_CASE("an export of Canvas's gradebook is a roster", "[classroom]") {
    const RosterFile file = read_roster(
        TableFile("Student,ID,SIS User ID,Section,Homework (77)\n,,,,Manual Posting\n    Points Possible,,,,25.00\n"
                  "\"Doe, Jo\",5120,7,A,\n"));
    REQUIRE(file.students.size() == 1);
    CHECK(file.students[0].platform_id == "5120");
    CHECK(file.points_possible.at("Homework (77)") == 25);
}

}  // namespace cfgrade
