#include "generator/sheets/own_texts.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class ManualSolution : public StepSolution {
public:
    ManualSolution(const Problem& /*problem*/, const Start& /*start*/) {}

    /// It is the same for all, and so no part of what makes variants even.
    [[nodiscard]] std::size_t size() const override { return 0; }

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        const Writer out(SheetFormat::text, Phrasebook(problem.exercise.locale));
        return trimmed(own_paragraphs(out, problem.step.solution, &problem.step)) + "\n";
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        if (problem.step.solution.empty()) return out.paragraph(out.say("no-model-answer"_message));
        return out.heading(2, out.say("label-model-answer"_message)) +
               own_paragraphs(out, problem.step.solution, &problem.step);
    }
};

}  // namespace

TaskGenerator manual_generator() {
    return {.name = "manual",
            .solve = solve_as<ManualSolution>,
            .givens = {},
            .instruction = "task-manual"_message,
            .notation = "write-manual"_message,
            .least_lines = 6};
}

}  // namespace cfgrade
