#include "generator/sheets/finite_automata.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/answer/states.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class ClosuresSolution : public StepSolution {
public:
    ClosuresSolution(const Problem& problem, const Start& /*start*/)
        : stage_(closures_of(problem.exercise.given.finite_automaton())) {}

    [[nodiscard]] std::size_t size() const override {
        std::size_t members = 0;
        for (const Names& row : stage_.rows) members += members_of(row[1]).size();
        return members;
    }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override {
        return join(mapped(stage_.rows, [](const Names& row) { return "E(" + row[0] + ") = " + row[1] + "\n"; }), "");
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& /*problem*/) const override {
        return explain(out, stage_, Last::shown);
    }

private:
    RegularStage stage_;
};

}  // namespace

TaskGenerator epsilon_closures_generator() {
    return {.name = "epsilon-closures",
            .solve = solve_as<ClosuresSolution>,
            .givens = {Recipe::Given::finite_automaton},
            .instruction = "task-epsilon-closures"_message,
            .notation = "write-epsilon-closures"_message};
}

}  // namespace cfgrade
