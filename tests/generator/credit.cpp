// Single slips in the solutions of ready specs: most must keep some points, and be shown on their line. A slip that
// makes the answer unreadable counts too, and has kept none.
#include "checker/grader.hpp"
#include "checker/tasks/task_checker.hpp"
#include "generator/audit/audit.hpp"
#include "generator/audit/slips.hpp"
#include "generator/tasks/solution.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"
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
    const Names others = names_in_an_answer(exercise, exercise.steps[0], *solution[0]);
    const std::string& task = exercise.steps[0].task.name;
    // The words of a list are given, and only the verdicts are the student's.
    const Names symbols = task == "membership" ? Names{"yes", "no"} : concatenated(exercise.terminals, others);
    // A verdict alone is right or wrong, so the slips are in its evidence.
    const std::string verdict = task == "decide" ? lines_of(right)[0] + "\n" : "";
    if (right == verdict) return {right};
    return concatenated({right}, mapped(single_slips(right.substr(verdict.size()), symbols).slips,
                                        [&](auto& slip) { return verdict + slip.answer; }));
}

struct SpecStep {
    std::string spec;
    std::size_t step = 0;
};

struct SlipFamily {
    std::vector<SpecStep> steps;
    int least_percent_with_points = 85, least_percent_shown = 85;
    int variants = 2;
};

const std::map<std::string, SlipFamily> slip_families{
    {"automata",
     {{{"grammar-to-automaton"},
       {"write-automaton"},
       {"write-deterministic-automaton"},
       {"acceptance"},
       {"extended-automaton"}}}},
    {"small grammars", {{{"write-grammar"}, {"write-ll1-grammar"}, {"write-unambiguous-grammar"}}}},
    {"grammars with marks", {{{"write-reversal-grammar"}}}},
    {"transformed grammars", {{{"cnf"}, {"gnf"}, {"left-recursion"}, {"automaton-to-grammar"}}}},
    // In these two, an entry that is left out is named, but has no line.
    {"tables", {{{"cyk"}, {"first-follow"}, {"ll1-table", 1}}, 85, 70}},
    {"words", {{{"membership"}, {"evaluate"}}, 85, 70}},
    // One slip in a list of two or three names is much of it.
    {"one step of a method", {{{"substitution"}, {"middle-reversal"}}, 60, 55}},
    {"derivations and trees", {{{"derivations"}, {"derivations", 1}, {"tree"}, {"tree", 1}, {"ambiguity"}}}},
    {"traces", {{{"predictive-parse"}, {"run"}, {"shift-reduce"}, {"shift-reduce-flip"}}}},
    {"evidence in derivations", {{{"decide-unambiguous"}}, 75, 85, 4}},
    {"finite automata", {{{"write-finite-automaton"}, {"regex-to-automaton"}, {"complement"}, {"product"}}, 70, 60}},
    // A third of these slips leave no expression: they drop its only line, or an operand.
    {"expressions", {{{"write-regex"}, {"automaton-to-regex"}}, 45, 60}},
    {"sets of states",
     {{{"subset-construction"}, {"epsilon-moves"}, {"minimisation"}, {"pair-table"}, {"finite-run"}}, 85, 70}},
    // This evidence is one line, and earns all or nothing but for the nonterminal of a conflict.
    {"short evidence", {{{"decide-ll1"}, {"decide-deterministic"}, {"decide-empty"}, {"decide-finite"}}, 0, 55, 4}}};

/// Returns the tasks that it tried.
Names require_credit_for_slips(const SlipFamily& family) {
    constexpr std::size_t slips_each = 12;
    int slips = 0, with_points = 0, on_one_line = 0, shown_there = 0;
    std::string missed;
    Names tasks;
    for (const auto& [spec, number] : family.steps) {
        const int slips_before = slips;
        for (Exercise exercise : variants_of(spec, family.variants, number)) {
            const Names answers = answer_and_slips(exercise);
            if (answers.size() == 1) continue;
            Random random(1);
            for (std::size_t i = 0; i < slips_each; ++i) {
                const std::string& answer = answers[1 + random.below(answers.size() - 1)];
                const StepGrade step = grade_answer(exercise, answer).steps[0];
                if (step.is_right()) continue;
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
            add_once(tasks, exercise.steps[0].task.name);
        }
        CAPTURE(spec);
        CHECK(slips > slips_before);
    }
    INFO(missed);
    CHECK(100 * with_points >= family.least_percent_with_points * slips);
    CHECK(100 * shown_there >= family.least_percent_shown * on_one_line);
    return tasks;
}

}  // namespace

TEST_CASE("slips in every task keep points, and are shown", "[slips]") {
    Names tried;
    for (const auto& [name, family] : slip_families) {
        INFO(name);
        append(tried, require_credit_for_slips(family));
    }
    // A slip in a choice is another choice, and a person judges one in a proof.
    append(tried, {"true-false", "multiple-choice", "manual"});
    const Names left_out = without(mapped(all_tasks(), [](const Task& task) { return task.name; }), tried);
    INFO(join(left_out, ", "));
    CHECK(left_out.empty());
}

}  // namespace cfgrade
