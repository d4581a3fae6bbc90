#include "checker/forms/properties.hpp"
#include "checker/language/compare.hpp"
#include "checker/language/sealing.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/transform/grammar_to_automaton.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

using Kind = Verdict::Kind;

Verdict verdict_on(const std::string& first, const std::string& second, const Effort& effort = {}) {
    return compare(language_of(parse_grammar(first)), language_of(parse_grammar(second)), {effort});
}

std::string evidence_against(const std::string& property, const std::string& grammar,
                             const Conventions& conventions = {}) {
    const Evidence evidence = check_property(property, parse_grammar(grammar), conventions);
    return evidence.holds() ? "" : said(evidence.violations[0].message);
}

}  // namespace

TEST_CASE("classic pairs are proved equal", "[checker]") {
    CHECK(verdict_on("S -> aSbS | ε", "S -> SS | aSb | ε").kind == Kind::proved);
    CHECK(verdict_on("E -> E+T | T; T -> T*F | F; F -> (E) | i", "E -> E+E | E*E | (E) | i").kind == Kind::proved);
    CHECK(verdict_on("S -> aSbS | bSaS | ε", "S -> aB | bA | ε; A -> aS | bAA; B -> bS | aBB").kind == Kind::proved);
    CHECK(verdict_on("S -> aSa | bSb | a | b | ε", "S -> aA | bB | a | b | ε; A -> Sa; B -> Sb").kind == Kind::proved);
    CHECK(verdict_on("S -> aS | bS | abb", "S -> aA | bS; A -> aA | bB; B -> aA | bC; C -> aA | bS | ε").kind ==
          Kind::proved);
    CHECK(verdict_on("S -> abS | BAb; A -> BabS | ε; B -> ABBb | a",
                     "S -> abS | BAb | Bb; A -> aCabSD; B -> ABBbC | aC; C -> BbC | ε; D -> BBbCabSD | ε")
              .kind == Kind::proved);
    const Grammar grammar = parse_grammar("S -> SaA | b; A -> cSd | ε");
    CHECK(compare({grammar}, language_of(top_down_automaton(grammar).result)).kind == Kind::proved);
    CHECK(compare({grammar}, language_of(bottom_up_automaton(grammar).result)).kind == Kind::proved);
}

TEST_CASE("probes find what slices cannot reach, and say so", "[checker]") {
    const Verdict far =
        verdict_on("S -> aSa | bSb | c | dSS", "S -> aSa | bSb | c | dSS | AAAA; A -> BBBB; B -> ababab");
    CHECK(far.witness.word.size() == 96);
    CHECK(far.witness.in == Side::second);
    CHECK(!far.witness.is_shortest);
}

TEST_CASE("a nonterminal's only short rule may come after many long ones", "[checker]") {
    std::string many = "S -> aS | a | aA\n";
    for (int length = 31; length < 90; ++length) many += "A -> " + std::string(length, 'a') + "\n";
    CHECK(verdict_on("S -> aS | a", many + "A -> a").kind == Kind::proved);
}

TEST_CASE("a verdict says no more than is known", "[checker]") {
    std::string doubling = "S -> aSb | ab | N0\nN40 -> a\n";
    for (int i = 0; i < 40; ++i)
        doubling += replace_all(replace_all("N# -> N@ N@\n", "#", std::to_string(i)), "@", std::to_string(i + 1));
    const Verdict untested = verdict_on("S -> aSb | ab", doubling);
    CHECK(untested.kind == Kind::bounded);
    CHECK(!untested.passes());
    const std::string copy = "S -> aSa | bSb | ®", again = "S -> ®A; A -> aAa | bAb | ®";
    CHECK(verdict_on(copy, again).kind == Kind::bounded);
    CHECK(verdict_on(copy, again, {.min_length = 200, .budget = 0.001}).kind == Kind::undecided);
}

TEST_CASE("a failed property carries its evidence", "[checker]") {
    CHECK(evidence_against("no-left-recursion", "A -> Ba | b; B -> Ac") == "A is left-recursive: A ⇒ B a ⇒ A c a.");
    CHECK(evidence_against("no-left-recursion", "A -> DAa | b; D -> ε") == "A is left-recursive: A ⇒ D A a ⇒ A a.");
    CHECK(evidence_against("no-direct-left-recursion", "A -> Ba | b; B -> Ac").empty());
    CHECK(evidence_against("no-cycles", "S -> SD | a; D -> ε") == "S derives itself: S ⇒ S D ⇒ S.");
    CHECK(evidence_against("ll1", "S -> Aa; A -> a | ε") == "Both A → a and A → ε apply when the next terminal is a.");
    CHECK(evidence_against("ll1", "S -> aSbS | ε").empty());
    CHECK(evidence_against("unambiguous", "S -> SS | a") == "There are two derivation trees for aaa.");
    CHECK(evidence_against("gnf", "S -> ab") == "The rule S → a b has a terminal after its first symbol.");
    CHECK(evidence_against("weak-gnf", "S -> ab").empty());
    CHECK(!evidence_against("right-linear", "S -> aSb | c").empty());
    CHECK(!evidence_against("no-epsilon", "S -> aS | ε").empty());
    CHECK(evidence_against("no-epsilon", "S -> aS | ε", {true, Conventions::StartOnRight::allowed}).empty());
    CHECK(!evidence_against("cnf", "S -> SS | a", {true, Conventions::StartOnRight::never}).empty());
    CHECK(said(check_property("deterministic", parse_automaton("δ(p,a,Z) = (p,Z)\nδ(p,ε,Z) = (q,ε)"))
                   .violations.at(0)
                   .message) == "The moves δ(p, a, Z) = (p, Z) and δ(p, ε, Z) = (q, ε) can apply at the same time.");
}

TEST_CASE("a long ambiguous word is found by counting, and unambiguity is proved where a test can", "[checker]") {
    const auto check = [](const std::string& grammar) {
        return check_property("unambiguous", parse_grammar(grammar), {});
    };
    const std::string rest = "; C -> p | q; V -> x | y";
    const Evidence failed_cure = check("S -> i(C)S | M; M -> i(C)MeS | V=V" + rest);
    CHECK(failed_cure.violations.at(0).ambiguity.value().word.size() == 23);
    for (const std::string& grammar : Names{"S -> M | U; M -> i(C)MeM | V=V; U -> i(C)S | i(C)MeU" + rest,
                                            "E -> E+T | T; T -> T*F | F; F -> (E) | i", "S -> aSa | bSb | a | b | ε",
                                            "S -> Ab | Bc; A -> Aa | a; B -> Ba | a | BdB'd; B' -> e"}) {
        INFO(grammar);
        CHECK((check(grammar).holds() && !check(grammar).checked_length));
    }
    CHECK(check("S -> PcP; P -> aPa | bPb | ε").checked_length >= 20);
}

TEST_CASE("a sealed key grades without the reference", "[checker]") {
    const std::string text =
        write_exercise(sealed(exercise_with("Secret -> a Secret b | c", "{id: G1}", "language: some words\n")));
    CHECK(!has_part(text, "Secret"));
    const Exercise exercise = parse_exercise(text, "sealed");
    CHECK(grade_answer(exercise, "S -> aT | c\nT -> Sb").is_right());
    CHECK(!grade_answer(exercise, "S -> aSb | c | cc").is_right());
    std::string listing = "S -> c";
    for (int n = 1; n <= 15; ++n) listing += " | " + std::string(n, 'a') + "c" + std::string(n, 'b');
    CHECK(!grade_answer(exercise, listing).is_right());
}

}  // namespace cfgrade
