#include "checker/language/parser.hpp"
#include "checker/language/runs.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

Run run_on_the_word(const Problem& problem) {
    Budget budget(budgets::one_word);
    std::optional<Run> run = accepting_run(problem.exercise.given.automaton(), problem.word(), budget);
    if (!run) throw InputError("word-not-accepted"_message);
    return std::move(*run);
}

class RunSolution : public StepSolution {
public:
    RunSolution(const Problem& problem, const Start& /*start*/) : run_(run_on_the_word(problem)) {}

    [[nodiscard]] std::size_t size() const override { return run_.moves.size(); }

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        const auto text = [&](const Configuration& each) {
            return configuration_text(each, problem.exercise.notation);
        };
        return join(mapped(run_.configurations, text), "\n|- ") + "\n";
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        const std::vector<Move>& moves = problem.exercise.given.automaton().moves;
        std::vector<Names> rows{{out.say("column-configuration"_message), out.say("column-move"_message)}};
        for (std::size_t i = 0; i < run_.configurations.size(); ++i) {
            rows.push_back({out.code(configuration_text(run_.configurations[i], out.notation)),
                            i < run_.moves.size() ? out.code(move_text(moves[run_.moves[i]], out.notation)) : ""});
        }
        return out.paragraph(out.say("solve-run"_message)) + out.table(rows);
    }

private:
    Run run_;
};

Message notation_of_runs(const Problem& problem) {
    const auto [style, top] = problem.exercise.notation;
    if (style == AutomatonNotation::Style::rules) return "write-run-in-a-row"_message;
    return top == AutomatonNotation::Top::left ? "write-run"_message : "write-run-top-right"_message;
}

}  // namespace

TaskGenerator run_generator() {
    return {.name = "run",
            .solve = solve_as<RunSolution>,
            .givens = {Recipe::Given::automaton},
            .instruction = "task-run"_message,
            .notation_for = notation_of_runs};
}

}  // namespace cfgrade
