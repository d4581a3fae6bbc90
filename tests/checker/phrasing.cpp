#include "checker/grader.hpp"
#include "checker/phrasing/own_phrases.hpp"
#include "checker/ready_specs.hpp"
#include "checker/report/report.hpp"
#include "checker/report/wording.hpp"
#include "generator/documents/spec_warnings.hpp"
#include "generator/sampling/language_bank.hpp"
#include "generator/sampling/regular_bank.hpp"
#include "model/notation/yaml.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

std::string file_of(const std::string& locale) { return std::string(phrase_files().at("phrases/" + locale + ".yaml")); }

/// Says a message with another phrase for its key.
std::string said_as(const std::string& phrase, const Message& message) {
    return Wording(Phrasebook().with(std::make_shared<Phrases>(Phrases{{message.key(), phrase}}))).say(message);
}

/// Each phrase with nothing but its slots.
Phrasebook without_words() {
    Phrases phrases;
    for (const auto& [key, phrase] : Phrasebook().all()) {
        std::string slots = "§";
        for (const std::string& piece : subrange(split(phrase, '{'), 1)) {
            const std::string slot = piece.substr(0, piece.find('}'));
            if (slot.find_first_not_of("abcdefghijklmnopqrstuvwxyz:0123456789") == std::string::npos)
                slots += "{" + slot + "}§";
        }
        phrases[key] = slots;
    }
    return Phrasebook().with(std::make_shared<Phrases>(phrases));
}

}  // namespace

TEST_CASE("the YAML library reads the catalogue as the program does", "[checker]") {
    CHECK(phrase_files().size() == 2 * built_in_locales().size());
    for (const std::string& locale : built_in_locales()) {
        Phrases phrases;
        for (const auto& [key, phrase] : Yaml::parse(file_of(locale)).entries()) phrases[key] = phrase.text();
        CHECK(phrases.size() > 500);
        CHECK(phrases == Phrasebook(locale).all());
        CHECK(Phrasebook(locale).code() == locale);
        for (const auto& [key, phrase] : Yaml::parse(file_of("instructor/" + locale)).entries())
            CHECK(Phrasebook(locale).phrase(key) == phrase.text());
    }
}

TEST_CASE("each built-in language would pass as an instructor's own", "[checker]") {
    for (const std::string& locale : built_in_locales())
        CHECK(OwnPhrases(file_of(locale), OwnPhrases::Source::locale_file).warnings.empty());
}

TEST_CASE("a stored text is translated by its wording, with its formulas", "[checker]") {
    const Phrasebook own =
        Phrasebook().with(std::make_shared<Phrases>(Phrases{{"bank-centred-state-q", "{2}/{1}/{3}"}}));
    CHECK(own.translated("has read $a^{2}$, and pops an A for each block $b^{1}$") == "$b^{1}$/$a^{2}$/{3}");
    for (const char* text :
         {"has read $a$, and pops a B for each block $b$", "has read $a$, and pops an A for each $", ""})
        CHECK(own.translated(text) == text);
}

TEST_CASE("the ready specs and the bank have a phrase for each text, and a text for each phrase", "[checker]") {
    Names texts;
    for (const auto& [name, text] : ready_specs()) {
        const Exercise spec = parse_exercise(text, name);
        append(texts, {spec.title, spec.description});
        for (const Exercise& problem : spec.problems) append(texts, {problem.title, problem.description});
        for (const ExerciseStep& step : spec.all_steps()) append(texts, texts_of(step));
    }
    std::erase_if(texts, [](const std::string& text) {
        return count_of(text, '$') == 2 && text[0] == '$' && text.back() == '$';
    });
    for (const BankEntry& entry : language_bank()) {
        const bool is_one_formula = count_of(entry.set, '$') == 2 && entry.set.ends_with('$');
        append(texts, {is_one_formula ? "" : entry.set, entry.why_unambiguous});
        for (const auto& [symbol, meaning] : entry.meanings) texts.push_back(meaning);
        CHECK(!has_part(entry.set, "\\text"));
    }
    for (const RegularFamily& family : regular_families()) {
        Exercise drawn = exercise_with("S -> 0 | 1", "{task: finite-automaton}");
        Random random(1);
        instantiate(family, drawn, random);
        append(texts, {drawn.language, drawn.steps[0].explanation, drawn.meanings.at(0).second});
    }
    Phrases keys;
    for (const auto& [key, phrase] : Phrasebook().all()) {
        if (key.starts_with("spec-") || key.starts_with("bank-")) keys[key] = key;
    }
    const Phrasebook naming = Phrasebook().with(std::make_shared<Phrases>(keys));
    const Names found = mapped(without(texts, {""}), [&](const std::string& text) { return naming.translated(text); });
    const Names all = mapped(keys, [](const auto& entry) { return entry.first; });
    CAPTURE(without(found, all), without(all, found));
    CHECK(without(found, all).empty());
    CHECK(without(all, found).empty());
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
    CHECK(counted_as("{n|bod|body|bodů|bodu}") == "bodů, bod, bodu, body, body, bodů");
    CHECK(Wording(Phrasebook("cs")).say("points"_message.with("number", 0.5)) == "0,5 bodu");
    CHECK(said_as("{x|line|lines} {x}", message.with("x", slot::Lines{1, 2, 3, 7})) == "lines 1-3 and 7");
    CHECK(said_as("{x|name|names} {x:2}", message.with("x", Names{"A", "B", "C", "D"})) == "names A, B and 2 more");
    CHECK(said_as("{x:3}", message.with("x", "αβγδ")) == "αβ…");
    CHECK(said_as("{A, {x}} {y} {x:0} {x:y} {", message.with("x", "B")) == "{A, B} {y} {x:0} {x:y} {");
}

TEST_CASE("plurals follow CLDR in the language of the phrases", "[checker]") {
    const auto forms_in = [](const char* code, const char* phrase, const std::vector<double>& numbers) {
        const Wording wording(
            Phrasebook().with(std::make_shared<Phrases>(Phrases{{"locale-code", code}, {"echo", phrase}})));
        return join(mapped(numbers, [&](double n) { return wording.say("echo"_message.with("n", n)); }), ", ");
    };
    CHECK(forms_in("pl", "{n} {n|punkt|punkty|punktów|punktu}", {0, 1, 2, 5, 12, 21, 22, 112, 1.5}) ==
          "0 punktów, 1 punkt, 2 punkty, 5 punktów, 12 punktów, 21 punktów, 22 punkty, 112 punktów, 1.5 punktu");
    CHECK(forms_in("cs", "{n|bod|body|bodů|bodu}", {1, 4, 22, 0.5}) == "bod, body, bodů, bodu");
    CHECK(forms_in("uk-UA", "{n|one|few|many}", {11, 21, 23, 25}) == "many, one, few, many");
    CHECK(forms_in("pt-BR", "{n|one|other}", {0, 1, 1.5, 2}) == "one, one, other, other");
    CHECK(forms_in("pt-PT", "{n|one|other}", {0, 1}) == "other, one");
    CHECK(forms_in("ja", "{n|one|other}", {1, 2}) == "one, other");
    CHECK(forms_in("sl", "{n|one|few|other}", {2, 3, 5, 101}) == "few, few, other, one");
    CHECK(forms_in("x-own", "{n|one|few|other}", {1, 3, 22}) == "one, few, other");
    CHECK(forms_in("ar", "{n|zero|one|two|few|many|other}", {0, 1, 2, 3, 11, 100, 0.5}) ==
          "zero, one, two, few, many, other, other");
}

TEST_CASE("a page gets its own variant of a phrase, and names in words", "[checker]") {
    const Message clash = "forms-clash"_message.with("first", part_named("cnf")).with("second", part_named("gnf"));
    CHECK(has_part(Wording().say(clash), "both 'cnf' and 'gnf'"));
    // As a page sends them.
    const Wording german(Phrasebook().with(std::make_shared<Phrases>(Phrasebook("de").all())).for_a_page());
    CHECK(has_part(german.say(clash), "„Chomsky-Normalform“ und „Greibach-Normalform“"));
    CHECK(german.say("unfit-canvas-points"_message) == "„Punkte in Canvas“ erwartet eine Zahl über 0");
    CHECK(!german.phrases().all().contains("forms-clash"));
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
    std::string report = text_report(grade, {.file = "", .phrases = phrases});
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
