#include "checker/predictive/thoughtless.hpp"
#include "generator/tasks/predictive.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

class TableSolution : public StepSolution {
public:
    TableSolution(const Problem& problem, const Start& /*start*/) : steps_(predictive_steps(problem)) {}

    [[nodiscard]] std::size_t size() const override { return entries().size(); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return steps_.table_as_typed(); }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& /*problem*/) const override {
        return out.paragraph(out.say("sets-for-the-table"_message)) + steps_.sets(out) + steps_.way_to_the_table(out) +
               steps_.table(out);
    }

    [[nodiscard]] bool has_work(const Problem& /*problem*/) const override {
        return takes_the_whole_method(steps_) && conflicts_in(steps_.cells).size() <= 2;
    }

    [[nodiscard]] std::optional<bool> verdict() const override { return conflicts_in(steps_.cells).empty(); }

    /// However the rows are filled up without the sets, several filled cells must come out wrong.
    [[nodiscard]] bool exposes_mistakes(const Problem& problem) const override {
        const ThoughtlessTables guessed = thoughtless_tables(steps_.grammar, problem.exercise.terminals);
        const auto wrong_cells = [&](const PredictiveTable& table) {
            return count_where(steps_.cells, [&](const auto& cell) { return table.at(cell.first) != cell.second; });
        };
        return wrong_cells(guessed.with_the_first) >= 3 && wrong_cells(guessed.with_the_last) >= 2;
    }

    /// Leaving out the ε-rules, among all entries and among those that take FIRST or FOLLOW to find.
    [[nodiscard]] std::vector<Share> shares_of_mistakes() const override {
        const std::vector<Rule> all = entries();
        const std::size_t empty = count_where(all, [](const Rule& rule) { return rule.body.empty(); });
        return {{empty, all.size(), 6}, {empty, all.size() - count_where(all, begins_with_a_terminal), 7}};
    }

private:
    [[nodiscard]] std::vector<Rule> entries() const {
        std::vector<Rule> all;
        for (const auto& [cell, rules] : steps_.cells) append(all, rules);
        return all;
    }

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
