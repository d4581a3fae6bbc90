#include "generator/tasks/predictive.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class PredictiveParse : public StepSolution {
public:
    PredictiveParse(const Problem& problem, const Start& /*start*/)
        : steps_(predictive_steps(problem)), trace_(predictive_trace(problem.grammar(), problem.word())) {}

    [[nodiscard]] std::size_t size() const override { return trace_.size(); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return aligned(texts()); }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        std::vector<Names> rows{
            {out.say("column-stack"_message), out.say("column-input"_message), out.say("column-action"_message)}};
        for (const PredictiveRow& row : trace_) {
            const Names cells = row_texts(row, steps_.spelling);
            const bool is_named = row.action == Action::match || row.action == Action::accept;
            rows.push_back(
                {out.code(cells[0]), out.code(cells[1]), is_named ? out.operation(cells[2]) : out.code(cells[2])});
        }
        const bool is_another_steps_answer = any_of(problem.exercise.steps, [&](const ExerciseStep& step) {
            return step.task.name == "ll1-table" && step.of == problem.step.of;
        });
        const std::string table =
            out.paragraph(out.say("sets-for-the-table"_message)) + steps_.sets(out) + steps_.table(out);
        return (is_another_steps_answer ? "" : table) + out.paragraph(out.say("solve-predictive-parse"_message)) +
               out.table(rows);
    }

    /// Some rule must be chosen by FOLLOW.
    [[nodiscard]] bool has_work(const Problem& /*problem*/) const override {
        return any_of(trace_, [](const PredictiveRow& row) {
            return row.action == Action::expand && row.rule.body.empty() && !row.input.empty();
        });
    }

private:
    [[nodiscard]] std::vector<Names> texts() const {
        return mapped(trace_, [&](const PredictiveRow& row) { return row_texts(row, steps_.spelling); });
    }

    PredictiveSteps steps_;
    std::vector<PredictiveRow> trace_;
};

std::vector<Message> definitions_of_the_parser(const Problem& problem) {
    return concatenated(definitions_of_the_table(problem), {"convention-predictive-parser"_message});
}

}  // namespace

TaskGenerator predictive_parse_generator() {
    return {.name = "predictive-parse",
            .solve = solve_as<PredictiveParse>,
            .draw = draw_for_prediction,
            .word_length = 4,
            .instruction = "task-predictive-parse"_message,
            .definitions = definitions_of_the_parser,
            .notation = "write-predictive-parse"_message,
            .numbers_the_rules = true};
}

}  // namespace cfgrade
