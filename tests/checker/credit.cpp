// The scores that docs/credit.md predicts.
#include "checker/language/sealing.hpp"
#include "checker/report/report.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

double score_for(const std::string& given, const std::string& step, const std::string& answer,
                 const std::string& extra = "") {
    const Grade grade = grade_answer(exercise_with(given, "{" + step + "}", extra), answer);
    REQUIRE(grade.status() == Status::graded);
    return grade.score();
}

std::string report_for(const std::string& given, const std::string& step, const std::string& answer) {
    return text_report(grade_answer(exercise_with(given, "{" + step + "}", "feedback: repair\n"), answer), {});
}

constexpr const char* secret = "language: some words\n";
constexpr const char* counter = "final: f\nδ(p,a,Z) = (p,AZ)\nδ(p,a,A) = (p,AA)\nδ(p,b,A) = (q,ε)\nδ(q,b,A) = (q,ε)\n";
constexpr const char* last_move = "δ(q,ε,Z) = (f,Z)\n";

}  // namespace

TEST_CASE("a wrong language earns by the size of its repair", "[checker]") {
    CHECK(score_for("S -> bbaScaa | ε", "", "S -> bbaScac | ε", secret) == 0.5);
    CHECK(score_for("S -> aSb | ε", "", "S -> aSb", secret) == 0.25);
    CHECK(score_for("S -> aSa | bSb | c", "", "S -> aSa | c", secret) == 0.25);
    CHECK(score_for("S -> aSb | ε", "", "S -> aSb | bSa | ε", secret) == 0.25);
    CHECK(score_for("S -> aSa | bSb | c", "", "S -> aS | b", secret) == 0);
    CHECK(score_for("S -> cA; A -> aAa | bAb | c®", "", "S -> cA; A -> aAa | bAa | c®", secret) == 0.5);
    CHECK(grade_answer(sealed(exercise_with("S -> aSbb | c", "{}", secret)), "S -> aSba | c").score() == 0.5);
}

TEST_CASE("several slips keep credit, and each is shown at its line", "[checker]") {
    const Exercise exercise = exercise_with("S -> aA | bB; A -> aAc | b; B -> bBc | a", "{require: [gnf]}");
    const StepGrade step = grade_answer(exercise, "S -> aA | bB\nA -> aAC | c\nB -> bBC | c\nC -> c").steps[0];
    CHECK(step.score == 0.75);
    CHECK(mapped(step.findings, [](const Finding& finding) { return finding.at.line; }) == std::vector{2, 3});
    const std::string typos = replace_all(replace_all(counter, "(p,b,A)", "(p,a,A)"), "(p,AA)", "(p,AZ)");
    CHECK(score_for("S -> aSb | ab", "task: automaton", typos + last_move) == 0.5);
}

TEST_CASE("forgotten helper rules are one slip", "[checker]") {
    const Exercise exercise = exercise_with("S -> aSab | bSba | ab | c", "{require: [gnf]}");
    for (const char* answer : {"S -> aSXaXb | bSXbXa | aXb | c", "S -> aSX_aX_b | bSX_bX_a | aX_b | c",
                               "S -> aSAB | bSBA | aB | c", "S -> aSXaXb | bSXbXa | aXb | c\nXa -> a"}) {
        const StepGrade step = grade_answer(exercise, answer).steps[0];
        CHECK(step.score == 0.75);
        CHECK(mapped(step.findings, [](const Finding& finding) { return finding.mistake; }) == Names{"helper-rules"});
    }
    CHECK(has_part(report_for("S -> aSb | c", "", "S -> aXb | c"), "X has no rule"));
}

TEST_CASE("a classic mistake is a near miss however many rules it loses", "[checker]") {
    const std::string given = "S -> B | bC; A -> S | a; B -> C | b; C -> cA | a";
    CHECK(score_for(given, "require: [no-unit]", "S -> bC | b; A -> a | bC; B -> b | cA | a; C -> cA | a") == 0.75);
    CHECK(score_for(given, "require: [no-unit]", "S -> bC; A -> a; B -> b; C -> cA | a") == 0);
}

TEST_CASE("an asked set earns by its members, but naming all or none earns nothing", "[checker]") {
    const auto share = [](const std::string& set, const std::string& extra = "") {
        const Exercise exercise = exercise_with("S -> aAB | C; A -> ε; B -> A; C -> c", "{ask: [nullable]}", extra);
        return grade_answer(exercise, "nullable: " + set + "\nS -> a | c").steps[0].parts.back().earned;
    };
    CHECK(share("{A}") == 0.5);
    CHECK(share("{A, B, S}") == 0.5);
    CHECK(share("{A, B, C, S}") == 0);
    CHECK(share("{}") == 0);
    CHECK(share("{A}", "near-miss: 0\n") == 0);
}

TEST_CASE("joined shifts are one slip, and the other order earns a fifth", "[checker]") {
    CHECK(score_for("S -> cA; A -> cAb | a", "task: shift-reduce, word: cccabb",
                    "$ cccabb$ shift\n$ccca bb$ reduce A -> a\n$cccA bb$ shift\n$cccAb b$ reduce A -> cAb\n"
                    "$ccA b$ shift\n$ccAb $ reduce A -> cAb\n$cA $ reduce S -> cA\n$S $ accept") == 0.875);
    CHECK(score_for("S -> aS | AB; A -> a; B -> b", "task: rightmost-derivation, word: aaab",
                    "S => aS => aaS => aaAB => aaaB => aaab") == 0.2);
}

TEST_CASE("lists of words and answers that accept everything earn nothing", "[checker]") {
    CHECK(score_for("S -> aSb | ε", "", "S -> ε | ab", secret) == 0);
    CHECK(score_for("S -> aSb | ε", "", "S -> ε | ab | aabb; X -> Xa", secret) == 0);
    CHECK(score_for("S -> bAc; A -> aAb | ε", "", "S -> bAc; A -> ε | ab", secret) == 0);
    CHECK(score_for("S -> aS | aSb | ε", "", "S -> aS | bS | ε", secret) == 0);
    CHECK(score_for("S -> aS | bS | a", "task: automaton", "final: p\nδ(p,a,Z) = (p,Z)\nδ(p,b,Z) = (p,Z)") == 0);
    CHECK(score_for("S -> aSb | ε", "task: automaton",
                    "stack: S\naccept: empty-stack\nδ(q,ε,S) = {(q,ε), (q,ab)}\nδ(q,a,a) = (q,ε)\nδ(q,b,b) = (q,ε)") ==
          0);
}

TEST_CASE("an automaton is repaired in its own states and moves", "[checker]") {
    const std::string given = "S -> aSb | ab", task = "task: automaton", right = std::string(counter) + last_move;
    CHECK(has_part(report_for(given, task, counter), "Repair: add δ(q, ε, Z) = (f, "));
    CHECK(has_part(report_for(given, task, replace_all(right, "(p,AA)", "(p,A)")),
                   "Repair: remove δ(p, a, A) = (p, A); add δ(p, a, A) = (p, AA)."));
    CHECK(has_part(report_for(given, task, replace_all(right, "final: f", "final: f, q")),
                   "Repair: let q not be final."));
    CHECK(score_for(given, task, replace_all(counter, "(q,b,A)", "(q,a,A)")) == 0.5);
    const std::string flipping =
        "final: f\nflips: 1\nδ(p,a,ε) = (p,A)\nδ(p,b,ε) = (p,B)\nΔ(p) = {q}\nδ(q,a,A) = (q,ε)\nδ(q,a,B) = (q,ε)\n";
    CHECK(score_for("S -> aSa | bSb | ®", task, "stack: Z\n" + flipping + last_move) == 0.5);
}

TEST_CASE("the given automaton under another header earns nothing", "[checker]") {
    const std::string given = std::string(counter) + last_move;
    const Exercise exercise = parse_exercise(
        "automaton: |\n" + indented(given, "  ") + "steps: [{task: automaton, require: [empty-stack]}]", "test");
    CHECK(grade_answer(exercise, given + "accept: final-state").score() == 0);
    CHECK(grade_answer(exercise, given + "accept: empty-stack").score() == 0);
}

TEST_CASE("a missed requirement earns by the work that is done", "[checker]") {
    const std::string given = "S -> aSb | cS | ε", units = "S -> A | B | C | D; A -> a; B -> b; C -> c; D -> d";
    const std::string others = "; A -> a; B -> b; C -> c; D -> d";
    CHECK(score_for(given, "require: [no-epsilon]", "T -> ε | cT | aTb") == 0);
    CHECK(score_for(given, "require: [no-epsilon]", "S -> aSb | ab | cS | c | ε") == 0.5);
    CHECK(score_for(given, "require: [no-epsilon]", "S -> aSb | ab | cS | c | ε", "near-miss: 0\n") == 0);
    CHECK(score_for(units, "require: [no-unit]", "S -> a | b | C | D" + others) == 0.5);
    CHECK(score_for(units, "require: [no-unit]", "S -> a | B | C | D" + others) == 0.25);
}

TEST_CASE("padding hides no violation, but the task's own ε-rules are no padding", "[checker]") {
    const std::string given = "S -> aSb | A; A -> cA | c", padded = "S -> aSb | AQ; A -> cA | c; Q -> ε";
    CHECK(score_for(given, "require: [no-unit]", padded) == 0);
    CHECK(score_for(given, "require: [no-unit, no-epsilon]", padded) == 0);
    CHECK(score_for("S -> Sa | b", "require: [no-direct-left-recursion]", "S -> QSa | b; Q -> ε") == 0);
    CHECK(score_for("S -> A | AD; A -> a; D -> ε", "require: [no-unit]", "S -> a | AD; A -> a; D -> ε") == 1);
    CHECK(score_for(given, "require: [no-unit]", "S -> aSbQ | cA | c; A -> cA | c; Q -> ε") == 1);
}

TEST_CASE("the final grammar is known under any names, and only where it skips work", "[checker]") {
    const auto first_score = [](const std::string& given, const std::string& answer) {
        const std::string steps = "{id: G1, require: [reduced]}, {id: G2, require: [no-left-recursion]}";
        return grade_answer(exercise_with(given, steps, "withhold-pasted: true\n"), answer).steps[0].score;
    };
    CHECK(first_score("S -> Sa | b | E; E -> Ee", "G1: X -> bY | b; Y -> aY | a\nG2: S -> b | bT; T -> a | aT") == 0);
    CHECK(first_score("S -> Sa | b | E; E -> Ee", "G1: S -> Sa | b\nG2: S -> Sa | b") == 1);
    CHECK(first_score("S -> aS | b | E; E -> Ee", "G1: S -> aS | b\nG2: S -> aS | b") == 1);
}

TEST_CASE("a slip is paid for once in an automaton that follows it", "[checker]") {
    const std::string moves =
        "stack: S\naccept: empty-stack\nδ(q,ε,S) = {(q,aSbb), (q,cc)}\nδ(q,a,a) = (q,ε)\nδ(q,b,b) = (q,ε)\n";
    const Exercise exercise = exercise_with("S -> aSba | cc", "{id: G1}, {id: M1, task: automaton}", secret);
    CHECK(grade_answer(exercise, "G1: S -> aSbb | cc\nM1:\n" + moves + "δ(q,c,c) = (q,ε)").score() == 1.5);
    CHECK(grade_answer(exercise, "G1: S -> aSbb | cc\nM1:\n" + moves + "δ(q,b,c) = (q,ε)").score() == 1);
}

TEST_CASE("a slip in FIRST and FOLLOW is paid for once in the table that follows it", "[checker]") {
    const std::string steps = "{id: T1, task: first-follow}, {id: T2, task: ll1-table}";
    const auto table_score = [&](const std::string& sets, const std::string& last_cells,
                                 const std::string& extra = "") {
        const std::string answer = "T1:\n" + sets + "T2:\nM[S,a] = 1\nM[S,c] = 2\nM[S,$] = 2\nM[A,c] = 3\nM[A,$] = 4\n";
        return grade_answer(exercise_with("S -> aSb | A; A -> cA | ε", steps, extra), answer + last_cells)
            .steps[1]
            .score;
    };
    const std::string first = "FIRST(S) = {a, c, ε}\nFIRST(A) = {c, ε}\n",
                      short_follow = "FOLLOW(S) = {$}\nFOLLOW(A) = {$}\n";
    CHECK(table_score(first + short_follow, "") == 1);
    CHECK(table_score(first + short_follow, "M[S,b] = 2\nM[A,b] = 4\n") == 1);
    CHECK(table_score(first + short_follow, "M[A,a] = 4\n") == 0.6833);
    CHECK(table_score(first + short_follow, "", "near-miss: 0\n") == 0);
    CHECK(table_score(first + "FOLLOW(S) = {b, $}\nFOLLOW(A) = {b, $}\n", "") == 0.6114);
    // Sets that are far off excuse nothing, and neither do those that are left out.
    CHECK(table_score("FIRST(S) = {a, b, c}\nFIRST(A) = {a, b}\n" + short_follow, "") == 0.6114);
    CHECK(table_score(first, "") == 0.6114);
}

TEST_CASE("a CYK table in a copy of the task waits for a person", "[checker]") {
    const Exercise exercise =
        exercise_with("S -> bAbA | abb; A -> b | bA", "{id: G1, require: [cnf]}, {id: T1, task: cyk, word: abb}");
    const Grade grade = grade_answer(
        exercise, "G1:\nS -> bAbA | abb\nA -> b | bA\nT1:\nV[2,2]={A}\nV[3,3]={A}\nV[2,3]={A}\nV[1,3]={S}\n");
    CHECK(grade.steps[1].status == Status::review);
    CHECK(grade.score() == 0);
}

TEST_CASE("a table earns by its cells", "[checker]") {
    const std::string given = "S -> AB; A -> a | AA; B -> b", task = "task: cyk, word: aaab, points: 10";
    CHECK(score_for(given, task, "{A} {A} {A} {B}\n{A} {A} {S}\n{A} {S}\n{}") == 6.9);
    CHECK(score_for(given, task, "{A} {A} {A} {A}\n{A} {A} {A}\n{A} {A}\n{A}") == 9);
    CHECK(score_for(given, task, "{A} {A} {A} {B}\n{} {} {}\n{} {}\n{}") == 0);
    CHECK(score_for(given, task, "{S,A,B} {S,A,B} {S,A,B} {S,A,B}\n{S,A} {S,A} {S,A}\n{S,A} {S,A}\n{S,A}") == 0);
}

TEST_CASE("a trace earns by its right steps", "[checker]") {
    const std::string given = "S -> aSb | bS | c", leftmost = "task: leftmost-derivation, word: aaacbbb, points: 4";
    CHECK(score_for(given, leftmost, "S => aSb => aaaSbbb => aaacbbb") == 3);
    CHECK(score_for(given, leftmost, "S => aSb => aaSb => aaaSbbb => aaacbbb") == 3);
    CHECK(score_for(given, leftmost, "S => aSb => aaSb => aaaSbb => aaacbb") == 3);
    CHECK(score_for(given, leftmost, "1 1 3") == 3);
    CHECK(score_for(given, leftmost, "S => aSb => aaSbb") == 2);
    CHECK(score_for(given, leftmost, "S => aSb") == 0);
    CHECK(score_for(given, leftmost, "S => bS => bbS => bbaSb => bbacb") == 0);
    const std::string parse = "task: shift-reduce, word: acb, points: 5";
    CHECK(score_for(given, parse, "shift, shift, reduce 3, reduce 1") == 4);
    CHECK(score_for(given, parse, "shift, shift, shift") == 0);
    const std::string twice = "S => SS => SSS => aSS => aaS => aaa\n";
    CHECK(score_for("S -> SS | a", "task: ambiguity", twice + "S => SS => aS => aaS => aaa") == 0.8);
    CHECK(score_for("S -> SS | a", "task: ambiguity", twice + "S => SS => SSS => aaS => aaa") == 0);
    CHECK(score_for("S -> a®b", "task: evaluate, word: ab®aabbb", "abbbbab") == 0.5);
    CHECK(score_for("S -> a®b", "task: evaluate, word: abbb®ab", "abbbab") == 0);
}

TEST_CASE("the columns of a shift-reduce trace must part where the stack ends", "[checker]") {
    const auto is_right = [](const std::string& second_row) {
        return score_for("S -> abc", "task: shift-reduce, word: abc",
                         "shift\n" + second_row + " shift\nshift\nreduce 1") == 1;
    };
    for (const char* row : {"a | bc |", "$a  b c$ ", "a b c", "(a, bc)", "| a | b c |", "abc"}) CHECK(is_right(row));
    for (const char* row : {"ab | c |", "$ | abc$ |", "a b  c ", "ab c", "(ε, abc)", "| abc | ε |"})
        CHECK(!is_right(row));
}

TEST_CASE("an ordering may be that of the cleaned grammar", "[checker]") {
    const std::string step = "require: [no-left-recursion], ask: [ordering]";
    CHECK(score_for("S -> Sa | b | E; E -> Ee", step, "ordering: S\nS -> b | bT\nT -> a | aT") == 1);
    CHECK(score_for("S -> A | Sa | b; A -> S | c", step, "ordering: A\nA -> b | c | bT | cT\nT -> a | aT") == 1);
    CHECK(score_for("S -> Aa | b; A -> Sc", step, "ordering: S\nS -> Aa | b\nA -> bc | bcT\nT -> ac | acT") < 1);
}

TEST_CASE("a step that nobody can solve is refused when it is loaded", "[checker]") {
    const auto refusal = [](const std::string& given, const std::string& step) {
        return error_of([&] { exercise_with(given, "{id: T, " + step + "}"); });
    };
    for (const char* task : {"leftmost-derivation", "rightmost-derivation", "shift-reduce"})
        CHECK(has_part(refusal("S -> aSb | c", "word: ab, task: " + std::string(task)), "does not generate the word"));
    CHECK(has_part(refusal("S -> aS | a", "task: leftmost-derivation, word: " + std::string(600, 'a')),
                   "past the limit"));
    CHECK(has_part(refusal("S -> aS | a", "task: shift-reduce, word: " + std::string(600, 'a')), "1201 rows"));
    CHECK(has_part(refusal("S -> a®b", "task: leftmost-derivation, word: ab"), "by way of a mark"));
    CHECK(has_part(refusal("S -> SS | a", "task: cyk, word: " + std::string(41, 'a')), "at most 40 terminals"));
    CHECK(has_part(refusal("S -> SS | a", "task: cyk, word: ε"), "no CYK table"));
    CHECK(
        has_part(refusal("S -> aS | a", "task: ambiguity"), "nobody can solve the step T: the grammar is unambiguous"));
    CHECK(has_part(refusal("S -> aS | a", "require: [cnf, gnf]"), "both 'cnf' and 'gnf'"));
    CHECK(refusal("S -> b | a", "require: [cnf, gnf]").empty());
    CHECK(has_part(refusal("S -> a", "task: automaton, require: [final-state, empty-stack]"), "require only 'both'"));
    CHECK(has_part(error_of([] { parse_exercise("automaton: δ(p,a,Z) = (p,ε)\nsteps: [{task: run, word: aa}]", "e"); }),
                   "does not accept the word"));
}

TEST_CASE("a sealed key does not pass rules that it cannot test", "[checker]") {
    const std::string right = "S -> aSa | bSb | c | ε";
    Exercise exercise = sealed(exercise_with(right, "{}", secret));
    CHECK(grade_answer(exercise, right).is_right());
    CHECK(grade_answer(exercise, right + " | " + std::string(70, 'c')).status() == Status::review);
    // Each rule has a short right word, and the first wrong word takes two of them together.
    const std::string frame(exercise.key.value().length / 2, 'a');
    const std::string nested = "S -> P | X | " + frame + "X" + frame + "; X -> ε | dd; P -> aPa | bPb | c | ε";
    exercise = sealed(exercise_with("S -> P | dd; P -> aPa | bPb | c | ε", "{}", secret));
    exercise.effort.min_length = 100;
    CHECK(grade_answer(exercise, "S -> P | dd; P -> aPa | bPb | c | ε").is_right());
    CHECK(grade_answer(exercise, nested).status() == Status::review);
}

}  // namespace cfgrade
