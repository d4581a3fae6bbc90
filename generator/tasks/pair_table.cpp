#include "checker/tasks/task_checker.hpp"
#include "generator/tasks/state_classes.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/minimisation.hpp"

namespace cfgrade {
namespace {

class PairsSolution : public ClassesSolution {
public:
    using ClassesSolution::ClassesSolution;

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        const FiniteAutomaton& automaton = problem.exercise.given.finite_automaton();
        const Partition classes = equivalent_states(automaton);
        std::string text;
        for (int second = 1; second < automaton.size(); ++second) {
            for (int first = 0; first < second; ++first)
                text += "(" + automaton.name(first) + ", " + automaton.name(second) +
                        "): " + (classes[first] == classes[second] ? "-\n" : "X\n");
        }
        return text;
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        const FiniteAutomaton& automaton = problem.exercise.given.finite_automaton();
        std::vector<Names> rows{{""}};
        for (int second = 1; second < automaton.size(); ++second) {
            rows[0].push_back(out.name(automaton.name(second - 1)));
            rows.push_back({out.name(automaton.name(second))});
            for (int first = 0; first < second; ++first) {
                const std::optional<Word> word = word_between(automaton, first, second);
                rows.back().push_back(word ? out.form(form_of(*word)) : out.text("–"));
            }
        }
        return out.paragraph(out.say("solve-pairs"_message)) + out.table(rows);
    }
};

std::shared_ptr<const StepSolution> solve_the_pairs(const Problem& problem, const Start& start) {
    checker_for(problem.step.task).require_a_solution(problem.exercise, problem.step);
    return solve_as<PairsSolution>(problem, start);
}

}  // namespace

TaskGenerator pair_table_generator() {
    return {.name = "pair-table",
            .solve = solve_the_pairs,
            .givens = {Recipe::Given::finite_automaton},
            .instruction = "task-pair-table"_message,
            .definitions = definition_of_equivalence,
            .notation = "write-pair-table"_message};
}

}  // namespace cfgrade
