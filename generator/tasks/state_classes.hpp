#pragma once

#include "checker/tasks/state_classes.hpp"
#include "generator/sheets/finite_automata.hpp"
#include "generator/tasks/task_generator.hpp"

namespace cfgrade {

/// Refines the classes round by round. The table of pairs is the same work, shown otherwise.
class ClassesSolution : public StepSolution {
public:
    ClassesSolution(const Problem& problem, const Start& /*start*/) {
        require_determinism(problem.exercise, problem.step);
        stage_ = rounds_of(problem.exercise.given.finite_automaton());
    }

    [[nodiscard]] std::size_t size() const override {
        return stage_.rows.size() * stage_.result.finite_automaton().states.size();
    }
    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return stage_.rows.back()[1] + "\n"; }
    [[nodiscard]] std::string explanation(const Writer& out, const Problem& /*problem*/) const override {
        return explain(out, stage_, Last::left_out);
    }

    /// One round of splitting is not enough.
    [[nodiscard]] bool has_work(const Problem& /*problem*/) const override { return stage_.rows.size() > 2; }

private:
    RegularStage stage_;
};

inline std::vector<Message> definition_of_equivalence(const Problem& /*problem*/) {
    return {"convention-equivalent-states"_message};
}

}  // namespace cfgrade
