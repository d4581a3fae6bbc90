#include "checker/report/report.hpp"
#include "model/notation/yaml.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

/// Says a message with another phrase for its key.
std::string said_as(const std::string& phrase, const Message& message) {
    Phrasebook phrases = Phrasebook::english();
    phrases.replace(message.key(), phrase);
    return Wording(phrases).say(message);
}

/// Each phrase with nothing but its slots.
Phrasebook without_words() {
    Phrasebook phrases = Phrasebook::english();
    for (const auto& [key, phrase] : Phrasebook::english().all()) {
        std::string slots = "§";
        for (const std::string& piece : subrange(split(phrase, '{'), 1)) {
            const std::string slot = piece.substr(0, piece.find('}'));
            if (slot.find_first_not_of("abcdefghijklmnopqrstuvwxyz:0123456789") == std::string::npos)
                slots += "{" + slot + "}§";
        }
        phrases.replace(key, slots);
    }
    return phrases;
}

}  // namespace

TEST_CASE("the YAML library reads the catalogue as the program does", "[checker]") {
    std::map<std::string, std::string> phrases;
    for (const auto& [key, phrase] : Yaml::parse(std::string(phrase_files().at("phrases/en.yaml"))).entries())
        phrases[key] = phrase.text();
    CHECK(phrases.size() > 500);
    CHECK(phrases == Phrasebook::english().all());
}

TEST_CASE("a phrase has plurals, limits and literal braces", "[checker]") {
    const Message message = "echo"_message;
    const auto counted_as = [&](const std::string& phrase) {
        return join(mapped(std::vector{0.0, 1.0, 1.5, 2.0, 4.0, 5.0},
                           [&](double n) { return said_as(phrase, message.with("n", n)); }),
                    ", ");
    };
    CHECK(counted_as("{n} {n|point|points}") == "0 points, 1 point, 1.5 points, 2 points, 4 points, 5 points");
    CHECK(counted_as("{n|bod|body|bodů}") == "bodů, bod, bodů, body, body, bodů");
    CHECK(said_as("{x|line|lines} {x}", message.with("x", slot::Lines{1, 2, 3, 7})) == "lines 1-3 and 7");
    CHECK(said_as("{x|name|names} {x:2}", message.with("x", Names{"A", "B", "C", "D"})) == "names A, B and 2 more");
    CHECK(said_as("{x:3}", message.with("x", "αβγδ")) == "αβ…");
    CHECK(said_as("{A, {x}} {y} {x:0} {x:y} {", message.with("x", "B")) == "{A, B} {y} {x:0} {x:y} {");
}

TEST_CASE("what a student typed is never taken for a slot", "[checker]") {
    CHECK(said_as("{x} {y}", "echo"_message.with("x", "{y}`").with("y", "`b")) == "{y}` `b");
}

TEST_CASE("a report has no English of its own", "[checker]") {
    const Exercise exercise =
        exercise_with("S -> aSb | A\nA -> ε", "{require: [cnf], ask: [nullable]}, {task: cyk, word: ab}, {}, {}",
                      "feedback: repair\n");
    const Grade grade = grade_answer(exercise, "G1:\nS -> aSb | aab |\nG2:\nV[1,1] = {S}\nG3:\nA -> aAb | ε\nS -> a\n");
    const Phrasebook phrases = without_words();
    std::string report = text_report(grade, {.file = "", .phrases = &phrases});
    for (const char* keyword : {"language", "nullable", "missing", "review", "cnf", "cyk", "start"})
        report = replace_all(report, keyword, "");
    INFO(report);
    CHECK(lines_of(report).size() > 30);
    CHECK(report.find_first_of("cdefghijklmnopqrstuvwxyz") == std::string::npos);
}

TEST_CASE("a grade keeps what a report leaves out", "[checker]") {
    std::string answer = "S -> ab";
    for (std::size_t length = 100; length < 110; ++length)
        answer += " | " + std::string(length, 'a') + std::string(length, 'b');
    const Grade grade = grade_answer(exercise_with("S -> aSb | ab", "{require: [cnf]}"), answer);
    const std::vector<Finding> findings =
        filtered(grade.steps[0].findings, [](const Finding& finding) { return finding.kind == "cnf"; });
    REQUIRE(findings.size() == 11);
    CHECK(std::get<Rule>(*findings.back().message.find("rule")).body.size() == 218);
    CHECK(has_part(text_report(grade, {}), "and 6 more of this kind"));
    CHECK(has_part(json_report(grade, {}), R"("kind":"cnf","key":"too-long-for-cnf")"));
}

}  // namespace cfgrade
