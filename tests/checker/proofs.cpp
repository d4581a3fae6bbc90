#include "checker/language/certificate.hpp"
#include "checker/language/compare.hpp"
#include "checker/report/proof_text.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

Language language_in_text(const std::string& text) {
    const Reading reading = read_document(text);
    return reading.value.is_grammar() ? language_of(reading.value.grammar()) : language_of(reading.value.automaton());
}

Proof proof_of(const std::string& first, const std::string& second) {
    const Verdict verdict = compare(language_in_text(first), language_in_text(second));
    REQUIRE(verdict.kind == Verdict::Kind::proved);
    return *verdict.proof;
}

StandIn& stand_in_of(Proof& proof) {
    StandIn& first = proof.first_in_second.value().stand_in;
    return first.counting || first.classes ? first : proof.second_in_first.value().stand_in;
}

constexpr const char* debts = "S -> aBS | bAS | ε; A -> a | bAA; B -> b | aBB";
constexpr const char* palindromes = "S -> aSa | bSb | a | b | ε";
constexpr const char* not_matched = "S -> XbaX | T | U; X -> aX | bX | ε; T -> aTb | Tb | b; U -> aUb | aU | a";

}  // namespace

TEST_CASE("counting languages are proved by their weights", "[checker]") {
    Proof proof = proof_of(debts, "S -> SaSb | SbSa | ε");
    CHECK(has_part(proof_text(proof), "So each word weighs exactly 0."));
    Counting& counting = stand_in_of(proof).counting.value();
    SECTION("with other weights the certificate fails") { ++counting.language.weights[0]; }
    SECTION("with a range too narrow") { ++counting.ranges.back().least; }
    SECTION("with a test that the words do not pass") { counting.language.zero = false; }
    SECTION("with a test that lets more pass") { counting.language.above = true; }
    CHECK(!proves_equality(proof));
}

TEST_CASE("an automaton that counts by twos is proved right", "[checker]") {
    Proof proof =
        proof_of("S -> SS | aSaSb | aSbSa | bSaSa | ε",
                 "final: f\nδ(p,a,Z) = (p,AZ), δ(p,a,A) = (p,AA), δ(p,a,B) = (p,ε), δ(p,b,Z) = (p,BBZ)\n"
                 "δ(p,b,B) = (p,BBB), δ(p,b,A) = (q,ε), δ(q,ε,A) = (p,ε), δ(q,ε,Z) = (p,BZ), δ(p,ε,Z) = (f,Z)");
    CHECK(stand_in_of(proof).counting.value().language.weights.size() == 2);
}

TEST_CASE("an extended automaton is proved equal to an ordinary one, wherever that reads", "[checker]") {
    const std::string shared =
        "final: f\nδ(p,c,Z) = (p,AAZ), δ(p,c,A) = (p,AA), δ(p,b,A) = (q,ε), δ(q,b,Z) = (f,Z), δ(q,b,A) = (p,A)\n";
    const Language given = language_in_text(shared + "δ(q,c,AA) = (q,ε), δ(q,a,ε) = (q,ε)");
    const auto answer_with = [&](const std::string& moves) {
        return language_in_text(shared + "δ(q,a,A) = (q,A), δ(q,a,Z) = (q,Z)\n" + moves);
    };
    for (const char* moves : {"δ(q,c,A) = (t,ε), δ(t,ε,A) = (q,ε)", "δ(q,ε,A) = (t,ε), δ(t,c,A) = (q,ε)",
                              "δ(q,c,A) = (t,A), δ(t,ε,A) = (u,ε), δ(u,ε,A) = (q,ε)",
                              "δ(q,ε,A) = (t,ε), δ(t,ε,A) = (u,ε), δ(u,c,A) = (q,A), δ(u,c,Z) = (q,Z)"}) {
        INFO(moves);
        CHECK(compare(given, answer_with(moves)).kind == Verdict::Kind::proved);
        CHECK(compare(answer_with(moves), given).kind == Verdict::Kind::proved);
    }
    const std::string right = "δ(q,c,A) = (t,ε), δ(t,ε,A) = (q,ε)\n";
    CHECK(compare(given, answer_with(right), {.is_for_a_draw = true}).kind == Verdict::Kind::bounded);

    // The first slices stop short of this fault, so the prover meets it.
    std::string long_way = "δ(p,a,Z) = (r0,Z), δ(r30,ε,Z) = (f,Z)\n";
    for (int i = 0; i < 30; ++i) long_way += "δ(r" + std::to_string(i) + ",a,Z) = (r" + std::to_string(i + 1) + ",Z)\n";
    CHECK(compare(given, answer_with(right + long_way)).witness.word == Word(31, "a"));
}

TEST_CASE("lemmas make up for the unit rules that were removed", "[checker]") {
    // The second grammar has no left recursion. The claim C A ⊆ C rests on its rule D → A.
    Proof proof = proof_of("S -> cA; A -> cc | aC; B -> ab | C | CS | Cc | S; C -> BA | b | ε",
                           "S -> cA; A -> cc | aC | a; D -> SA | A | cA | SAD | AD | cAD; "
                           "C -> abA | cAA | cA | cc | aC | a | b | abAD | cAAD | cAD | ccD | aCD | aD | bD");
    std::vector<Claim>& lemmas = proof.first_in_second.value().lemmas;
    REQUIRE(!lemmas.empty());
    lemmas[0].target = proof.second.start();
    CHECK(!proves_equality(proof));
}

TEST_CASE("a common frame is taken off first", "[checker]") {
    const Proof proof = proof_of(std::string("Q -> caSbc; ") + debts, "Q -> cR; R -> aSbc; S -> SaSb | SbSa | ε");
    CHECK(proof.frame.before == Word{"c", "a"});
    CHECK(proof.frame.after == Word{"b", "c"});
    CHECK(has_part(proof_text(proof), "each of their other words is ca x bc"));
}

TEST_CASE("linear languages and their unions are decided from both ends", "[checker]") {
    Proof proof = proof_of("S -> aSb | bY | Ya; Y -> aY | bY | ε", not_matched);
    CHECK(has_part(proof_text(proof), "right: "));
    TwoEndedBisimulation& relation = proof.from_both_ends.value();
    SECTION("without a pair the certificate fails") { relation.erase(std::prev(relation.end())); }
    SECTION("with a rule more") { proof.first.add_rule(proof.first.start(), {0, 1}); }
    CHECK(!proves_equality(proof));
}

TEST_CASE("palindromes are compared to any length, and a long difference is the shortest", "[checker]") {
    const Language given = language_in_text(palindromes);
    const Verdict same = compare_up_to(given, language_in_text("S -> aA | bB | a | b | ε; A -> Sa; B -> Sb"), 1'000);
    CHECK((same.kind == Verdict::Kind::bounded && same.length == 1'000));
    const Language longer = language_in_text(palindromes + std::string(" | ") + std::string(80, 'a') + "b");
    CHECK(compare_up_to(given, longer, 80).kind == Verdict::Kind::bounded);
    CHECK(compare_up_to(given, longer, 81).witness.word.size() == 81);
}

TEST_CASE("a nonterminal is split to fit the parts of a union", "[checker]") {
    Proof by_parity = proof_of("S -> PcP; P -> aPa | bPb | a | b | ε",
                               "S -> EcE | EcO | OcE | OcO; E -> aEa | bEb | ε; O -> aOa | bOb | a | b");
    CHECK(stand_in_of(by_parity).classes == WordClasses::parity);
    CHECK(has_part(proof_text(by_parity), "split by the parity"));
    Proof by_blocks = proof_of("S -> CXC; X -> XX | a | b; C -> dCdC | d",
                               "S -> CAC | CBC | CYC; A -> aA | a; B -> bB | b; Y -> ab | ba | aY | bY | Ya | Yb; "
                               "C -> dCdC | d");
    CHECK(stand_in_of(by_blocks).classes == WordClasses::blocks);
    stand_in_of(by_blocks).classes.reset();
    CHECK(!proves_equality(by_blocks));
}

}  // namespace cfgrade
