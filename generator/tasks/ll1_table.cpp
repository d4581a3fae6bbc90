#include "generator/tasks/predictive.hpp"

namespace cfgrade {
namespace {

class TableSolution : public StepSolution {
public:
    TableSolution(const Problem& problem, const Start& /*start*/) : steps_(predictive_steps(problem)) {}

    [[nodiscard]] std::size_t size() const override {
        std::size_t entries = 0;
        for (const auto& [cell, rules] : steps_.cells) entries += rules.size();
        return entries;
    }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return steps_.table_as_typed(); }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& /*problem*/) const override {
        return out.paragraph(out.say("sets-for-the-table"_message)) + steps_.sets(out) + steps_.way_to_the_table(out) +
               steps_.table(out);
    }

    [[nodiscard]] bool has_work(const Problem& /*problem*/) const override {
        return takes_the_whole_method(steps_) && conflicts_in(steps_.cells).size() <= 2;
    }

    [[nodiscard]] std::optional<bool> verdict() const override { return conflicts_in(steps_.cells).empty(); }

private:
    PredictiveSteps steps_;
};

}  // namespace

TaskGenerator ll1_table_generator() {
    return {.name = "ll1-table",
            .solve = solve_as<TableSolution>,
            .draw = draw_for_prediction,
            .instruction = "task-ll1-table"_message,
            .definitions = definitions_of_the_table,
            .notation = "write-ll1-table"_message,
            .numbers_the_rules = true};
}

}  // namespace cfgrade
