#include "checker/feedback/regular_mistakes.hpp"
#include "generator/sheets/finite_automata.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/subsets.hpp"

namespace cfgrade {
namespace {

class SubsetSolution : public StepSolution {
public:
    SubsetSolution(const Problem& problem, const Start& /*start*/)
        : made_(subset_automaton(problem.exercise.given.finite_automaton(), limits::states)) {}

    [[nodiscard]] std::size_t size() const override { return made_.automaton.moves.size(); }
    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return write_table(made_.automaton); }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        const FiniteAutomaton& given = problem.exercise.given.finite_automaton();
        return (has_epsilon_moves(given) ? explain(out, closures_of(given), Last::shown) : "") +
               explain(out, RegularStage{"subsets", yielded()}, Last::shown);
    }

    [[nodiscard]] bool has_work(const Problem& problem) const override {
        const FiniteAutomaton& given = problem.exercise.given.finite_automaton();
        const bool needs_the_closure =
            !has_epsilon_moves(given) || !difference_between(with_epsilon_moves_ignored(given), given).is_none();
        return needs_the_closure &&
               count_where(made_.subsets, [](const StateSet& subset) { return subset.size() > 1; }) >= 3;
    }

    [[nodiscard]] Value yielded() const override { return lettered(made_.automaton); }

private:
    SubsetAutomaton made_;
};

}  // namespace

TaskGenerator subset_construction_generator() {
    return {.name = "subset-construction",
            .solve = solve_as<SubsetSolution>,
            .givens = {Recipe::Given::finite_automaton},
            .instruction = "task-subset-construction"_message,
            .notation = "write-subset-construction"_message};
}

}  // namespace cfgrade
