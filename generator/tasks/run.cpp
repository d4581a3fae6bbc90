#include "checker/language/parser.hpp"
#include "checker/language/runs.hpp"
#include "checker/traces/finite_runs.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/regular/regular_writer.hpp"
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

class FiniteRunSolution : public StepSolution {
public:
    explicit FiniteRunSolution(const Problem& problem) : run_(finite_run_on(problem.exercise, problem.step)) {}

    [[nodiscard]] std::size_t size() const override { return run_.moves.size(); }

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        return join(configurations(problem), "\n|- ") + "\n";
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        std::vector<Names> rows{{out.say("column-configuration"_message), out.say("column-move"_message)}};
        for (const std::string& configuration : configurations(problem)) {
            const std::size_t step = rows.size() - 1;
            rows.push_back({out.code(configuration),
                            step < size()
                                ? out.code(move_text(problem.exercise.given.finite_automaton(), run_.moves[step]))
                                : ""});
        }
        return out.paragraph(out.say("solve-run"_message)) + out.table(rows);
    }

    /// It does not stay in one or two states.
    [[nodiscard]] bool has_work(const Problem& /*problem*/) const override {
        const std::vector<int> states = mapped(run_.moves, [](const Transition& move) { return move.to; });
        return std::set<int>(states.begin(), states.end()).size() > 2;
    }

private:
    [[nodiscard]] Names configurations(const Problem& problem) const {
        Word unread = problem.word();
        const auto text = [&](int state) {
            return "(" + problem.exercise.given.finite_automaton().name(state) + ", " + word_text(unread) + ")";
        };
        Names all{text(run_.start)};
        for (const Transition& move : run_.moves) {
            unread = subrange(unread, move.letter == no_letter ? 0 : 1);
            all.push_back(text(move.to));
        }
        return all;
    }

    FiniteRun run_;
};

std::shared_ptr<const StepSolution> solve_a_run(const Problem& problem, const Start& start) {
    if (problem.exercise.given.is_finite_automaton()) return std::make_shared<FiniteRunSolution>(problem);
    return solve_as<RunSolution>(problem, start);
}

Message notation_of_runs(const Problem& problem) {
    const ExerciseStep* source =
        first_where(problem.exercise.steps, [&](const ExerciseStep& step) { return step.id == problem.step.of; });
    if (source != nullptr ? source->task.is_regular() : problem.exercise.given.is_regular())
        return "write-finite-run"_message;
    const auto [style, top] = problem.exercise.notation;
    if (style == AutomatonNotation::Style::rules) return "write-run-in-a-row"_message;
    return top == AutomatonNotation::Top::left ? "write-run"_message : "write-run-top-right"_message;
}

}  // namespace

TaskGenerator run_generator() {
    return {.name = "run",
            .solve = solve_a_run,
            .givens = {Recipe::Given::automaton, Recipe::Given::finite_automaton},
            .instruction = "task-run"_message,
            .notation_for = notation_of_runs};
}

}  // namespace cfgrade
