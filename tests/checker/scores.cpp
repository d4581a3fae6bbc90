#include "checker/report/report.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

constexpr const char* task = "S -> AbA | Sc | E\nA -> a | Sd | ε\nE -> Ee";
constexpr const char* three_steps =
    "{id: G1, require: [reduced]}, {id: G2, require: [reduced, no-epsilon]}, {id: G3, require: [no-epsilon, "
    "no-left-recursion]}";
constexpr const char* reduced = "S -> AbA | Sc\nA -> a | Sd | ε\n";
constexpr const char* epsilon_free = "S -> AbA | Ab | bA | b | Sc\nA -> a | Sd\n";
constexpr const char* last =
    "S -> abA | ab | bA | b | abAT | abT | bAT | bT\nT -> dbA | db | c | dbAT | dbT | cT\nA -> a | Sd\n";

std::vector<double> scores(const Names& sections, const std::string& extra = "") {
    const Grade grade = grade_answer(exercise_with(task, three_steps, extra),
                                     "G1:\n" + sections[0] + "\nG2:\n" + sections[1] + "\nG3:\n" + sections[2]);
    return mapped(grade.steps, [](const StepGrade& step) { return step.score; });
}

std::string mistake_in(const std::string& given, const std::string& required, const std::string& answer) {
    return grade_answer(exercise_with(given, "{require: [" + required + "]}"), answer).steps[0].findings.at(0).mistake;
}

StepGrade trace_grade(const std::string& given, const std::string& step, const std::string& answer) {
    return grade_answer(exercise_with(given, "{" + step + "}"), answer).steps[0];
}

}  // namespace

TEST_CASE("marks cannot be farmed", "[checker]") {
    CHECK(scores({reduced, epsilon_free, last}) == std::vector<double>{1, 1, 1});
    CHECK(scores({task, task, task}) == std::vector<double>{0, 0, 0});
    CHECK(scores({"S -> b", "S -> b", "S -> b"}) == std::vector<double>{0, 0, 0});
    CHECK(scores({reduced, reduced, reduced}) == std::vector<double>{1, 0, 0});
    CHECK(scores({reduced, "S -> AbA | Sc\nA -> a | Sd", ""}) == std::vector<double>{1, 0, 0});
    CHECK(scores({last, last, last}) == std::vector<double>{1, 1, 1});
    CHECK(scores({last, last, last}, "withhold-pasted: true\n") == std::vector<double>{0, 0, 1});
    CHECK(grade_answer(exercise_with("S -> Sa | a", "{require: [gnf]}"), "S -> a").score() == 0);
}

TEST_CASE("a slip is paid for once, and an unreadable step costs only itself", "[checker]") {
    const std::string slipped = "S -> AbA | Ab | b | Sc\nA -> a | Sd",
                      carried = "S -> abA | ab | b | abAT | abT | bT\nT -> dbA | db | c | dbAT | dbT | cT\nA -> a | Sd";
    for (const char* level : {"verdict", "repair"})
        CHECK(scores({reduced, slipped, carried}, "feedback: " + std::string(level) + "\n") ==
              std::vector<double>{1, 0.8333, 1});
    CHECK(scores({reduced, "S -> (a)*", last}) == std::vector<double>{1, 0, 1});
}

TEST_CASE("weights, advice, sets and orderings", "[checker]") {
    const Exercise exercise = exercise_with("S -> Ab | ε\nA -> Sa | D\nD -> ε",
                                            "{require: [no-left-recursion], advise: [reduced], ask: [nullable, "
                                            "ordering], weights: {language: 5}, points: 8}");
    const std::string rules = "S -> bT | T\nT -> abT | ε\nA -> Sa\n";
    CHECK(grade_answer(exercise, rules + "N_ε = {D, A, S}\nordering: S < A").score() == 7);
    CHECK(grade_answer(exercise, rules + "N_ε = {D, A, S}\nordering: A < S").score() == 8);
    CHECK(grade_answer(exercise, rules + "nullable: S, D").score() == 6.6667);
}

TEST_CASE("classic mistakes are named", "[checker]") {
    CHECK(mistake_in("S -> aS | ε", "no-epsilon", "S -> aS | a") == "lost-epsilon");
    CHECK(mistake_in("S -> AbA\nA -> aAc | ε", "no-epsilon", "S -> AbA | Ab | b\nA -> aAc | ac") ==
          "nullable-combination");
    CHECK(mistake_in("S -> a | BC\nB -> Bb\nC -> c", "reduced", "S -> a\nC -> c") == "useless-order");
    CHECK(mistake_in("S -> Sa | b | c", "no-left-recursion", "S -> b | bT | cT\nT -> a | aT") == "recursion-beta");
    CHECK(mistake_in("S -> Sa | Sd | b", "no-left-recursion", "S -> b | bT\nT -> a | aT | dT") == "recursion-alpha");
    CHECK(mistake_in("S -> AS | c\nA -> a | bA", "gnf", "S -> aS | c\nA -> a | bA") == "substitution");
    CHECK(mistake_in("S -> A | sS\nA -> B | a\nB -> bb", "no-unit", "S -> a | sS") == "unit-chain");
}

TEST_CASE("no format gives away more than the feedback level", "[checker]") {
    const Names secrets{"xxyy", "In your grammar", "Repair|\"repair\""};
    const Names levels{"verdict", "witness", "hint", "repair"};
    for (std::size_t level = 0; level < levels.size(); ++level) {
        const Grade grade =
            grade_answer(exercise_with("S -> xSyy | z", "{id: G1}", "feedback: " + levels[level] + "\n"),
                         "S -> xSyy | z | xA\nA -> xB\nB -> yy");
        for (const ReportFormat& format : report_formats()) {
            const std::string report = format.render(grade, {});
            for (std::size_t secret = 0; secret < secrets.size() && format.name != "classroom50"; ++secret) {
                INFO(format.name + " at " + levels[level] + ": " + secrets[secret]);
                CHECK(any_of(split(secrets[secret], '|'),
                             [&](const std::string& text) { return has_part(report, text); }) == (secret < level));
            }
        }
    }
}

TEST_CASE("an undecided answer is neither a pass nor a silent zero", "[checker]") {
    const Grade grade =
        grade_answer(exercise_with("S -> aSa | bSb | ®", "{id: G1}", "marks: 2\nmin-length: 200\nbudget: 0.001\n"),
                     "S -> ®A\nA -> aAa | bAb | ®");
    CHECK(grade.status() == Status::review);
    CHECK(!grade.is_right());
    CHECK(!has_part(vpl_report(grade, {}), "Grade :=>>"));
}

TEST_CASE("feedback on an automaton speaks of its runs and conventions", "[checker]") {
    const Exercise exercise = exercise_with("S -> aSb | c", "{task: automaton}");
    const std::string moves = "stack: S\nδ(q, a, S) = (q, SB)\nδ(q, c, S) = (q, ε)\nδ(q, b, B) = (q, ε)\n";
    const auto details = [&](const std::string& answer) {
        return join(mapped(grade_answer(exercise, answer).steps[0].findings.at(0).details, said), "\n");
    };
    CHECK(grade_answer(exercise, moves).is_right());
    CHECK(has_part(details(moves + "accept: final-state\nfinal: q"), "right language with 'accept: empty-stack'"));
    CHECK(has_part(details(replace_all(moves, "SB", "BS")), "top of the stack on the other side"));
    CHECK(has_part(details(moves + "δ(q, b, S) = (q, ε)"), "An accepting run: (q, b, S) ⊢ (q, ε, ε)"));
}

TEST_CASE("the first wrong step of a derivation, a table, a run or a trace is pointed out", "[checker]") {
    const std::string grammar = "S -> AB\nA -> a | AA\nB -> b", leftmost = "task: leftmost-derivation, word: aab";
    CHECK(trace_grade(grammar, leftmost, "S => AB => AAB => aAB => aaB => aab").is_right());
    CHECK(trace_grade(grammar, leftmost, "rules: 1, 3, 2, 2, 4").is_right());
    CHECK(trace_grade(grammar, leftmost, "S\n⇒ AB\n⇒ Ab\n⇒ AAb").findings.at(0).at.line == 3);
    CHECK(has_part(said(trace_grade(grammar, leftmost, "1 2 4").findings.at(0).message), "After step 3"));
    CHECK(trace_grade(grammar, "task: ambiguity", "1 3 3 2 2 2 4\n1 3 2 3 2 2 4").is_right());
    CHECK(has_part(said(trace_grade(grammar, "task: ambiguity", "1 2 4\n1 2 4").findings.at(0).message), "the same"));
    CHECK(trace_grade(grammar, "task: cyk, word: aab", "{A} {A} {B}\n{A} {S}\n{S}").is_right());
    CHECK(has_part(said(trace_grade(grammar, "task: cyk, word: ab", "V[1,1] = {A}\nV[2,2] = {A, B}\nV[1,2] = {}")
                            .findings.at(0)
                            .message),
                   "V[2,2]: A does not derive b"));
    CHECK(trace_grade(grammar, "task: shift-reduce, word: ab", "shift, reduce 2, shift, reduce B -> b, reduce 1")
              .is_right());
    CHECK(trace_grade(grammar, "task: shift-reduce, word: ab", "shift\nshift\nreduce A -> a").findings.at(0).at.line ==
          3);
    CHECK(trace_grade("S -> a®b®c", "task: evaluate, word: a®bb®c", "ρ(a®bb®c) = acbb").is_right());
    CHECK(!trace_grade("S -> a®b®c", "task: evaluate, word: a®bb®c", "abbc").is_right());
    const Exercise run = parse_exercise(
        "automaton: |\n  stack: Z\n  δ(p,a,Z) = (p,AZ)\n  δ(p,b,A) = (q,ε)\n  δ(q,ε,Z) = (q,ε)\nsteps: [{task: run, "
        "word: ab}]",
        "run");
    CHECK(grade_answer(run, "(p,ab,Z) |- (p,b,AZ) |- (q,eps,Z) |- (q,ε,ε)").is_right());
    CHECK(grade_answer(run, "Zpab ⊢ ZApb ⊢ Zq ⊢ q").is_right());
    CHECK(grade_answer(run, "(p,ab,Z)\n(p,b,ZA)\n(q,ε,Z)").steps[0].findings.at(0).at.line == 2);
}

}  // namespace cfgrade
