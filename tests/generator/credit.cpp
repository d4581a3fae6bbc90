// Single slips in the solutions of ready specs: most must keep some points, and be shown on their line.
#include "generator/audit/slips.hpp"
#include "generator/tasks/solution.hpp"
#include "model/notation/automaton_writer.hpp"
#include "tests/support/ready_specs.hpp"

namespace cfgrade {
namespace {

/// The one line that differs; 0 if a line is gone or several differ.
int changed_line(const std::string& right, const std::string& slipped) {
    const Names old = lines_of(right), now = lines_of(slipped);
    if (old.size() != now.size()) return 0;
    const auto at = std::mismatch(old.begin(), old.end(), now.begin()).first - old.begin();
    return subrange(old, at + 1) == subrange(now, at + 1) ? static_cast<int>(at) + 1 : 0;
}

std::string line_for_each(const Grammar& grammar) {
    return "start: " + grammar.start + "\n" +
           join(mapped(grammar.rules, [](auto& rule) { return rule_text(rule); }), "\n");
}

/// The right answer, and then the slips in it.
Names answer_and_slips(const Exercise& exercise) {
    const Solution solution = solve(exercise);
    const Route* route = solution[0]->route();
    if (route != nullptr && route->automaton) {
        return concatenated({write_text(*route->automaton)},
                            mapped(single_slips(*route->automaton, exercise.terminals),
                                   [](auto& slip) { return write_text(slip.answer); }));
    }
    if (route != nullptr) {
        const Grammar& right = route->transformation.value().result();
        return concatenated({line_for_each(right)}, mapped(single_slips(right, exercise.terminals),
                                                           [](auto& slip) { return line_for_each(slip.answer); }));
    }
    const std::string right = answer_sections(exercise, solution)[0];
    const Names others =
        exercise.grammar ? exercise.grammar->nonterminals : stack_symbols_of(exercise.automaton.value());
    return concatenated({right}, mapped(single_slips(right, concatenated(exercise.terminals, others)).slips,
                                        [](auto& slip) { return slip.answer; }));
}

void require_credit_for_slips(const Names& specs) {
    constexpr std::size_t slips_each = 12;
    int slips = 0, with_points = 0, on_one_line = 0, shown_there = 0;
    std::string missed;
    for (const std::string& spec : specs) {
        for (Exercise exercise : variants_of(spec, 2)) {
            const Names answers = answer_and_slips(exercise);
            Random random(1);
            for (std::size_t i = 0; i < slips_each; ++i) {
                const std::string& answer = answers[1 + random.below(answers.size() - 1)];
                const StepGrade step = grade_answer(exercise, answer).steps[0];
                if (step.is_right() || step.status != Status::graded) continue;
                const int line = changed_line(answers[0], answer);
                const bool is_shown =
                    any_of(step.findings, [&](const Finding& found) { return found.at.line == line; });
                ++slips;
                with_points += step.score > 0 ? 1 : 0;
                on_one_line += line > 0 ? 1 : 0;
                shown_there += line > 0 && is_shown ? 1 : 0;
                if (step.score == 0 || (line > 0 && !is_shown))
                    missed += spec + (step.score == 0 ? ", no points" : ", another line") + ", line " +
                              std::to_string(line) + ":\n" + answer + "\n";
            }
            exercise.near_miss = 0;
            const Grade strict = grade_answer(exercise, answers.back());
            CHECK((strict.score() == 0 || strict.is_right()));
        }
    }
    INFO(missed);
    CHECK(slips >= 15);
    CHECK(100 * with_points / slips >= 85);
    CHECK(100 * shown_there / on_one_line >= 85);
}

}  // namespace

TEST_CASE("slips in automata keep points", "[slips]") {
    require_credit_for_slips({"grammar-to-automaton", "write-automaton", "write-deterministic-automaton", "acceptance",
                              "extended-automaton"});
}

TEST_CASE("slips in small grammars keep points", "[slips]") {
    require_credit_for_slips({"write-grammar", "write-ll1-grammar", "write-unambiguous-grammar"});
}

TEST_CASE("slips in grammars with marks keep points", "[slips]") {
    require_credit_for_slips({"write-reversal-grammar"});
}

TEST_CASE("slips in transformed grammars keep points", "[slips]") {
    require_credit_for_slips({"cnf", "gnf", "left-recursion", "automaton-to-grammar"});
}

TEST_CASE("slips in tables and traces keep points", "[slips]") {
    require_credit_for_slips({"cyk", "derivations", "tree", "first-follow", "predictive-parse", "ambiguity", "run",
                              "shift-reduce", "shift-reduce-flip"});
}

}  // namespace cfgrade
