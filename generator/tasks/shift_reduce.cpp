#include "checker/traces/trace_rows.hpp"
#include "generator/tasks/derivations.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class ShiftReduceSolution : public StepSolution {
public:
    ShiftReduceSolution(const Problem& problem, const Start& /*start*/)
        : tree_(tree_of(language_of(problem.exercise), problem.word())), trace_(trace_of(problem.grammar(), tree_)) {}

    [[nodiscard]] std::size_t size() const override { return trace_.size(); }

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        return aligned(trace_rows(problem.grammar(), trace_));
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        std::vector<Names> rows{
            {out.say("column-stack"_message), out.say("column-input"_message), out.say("column-operation"_message)}};
        for (const Names& row : trace_rows(problem.grammar(), trace_))
            rows.push_back({out.code(row[0]), out.code(row[1]), out.operation(row[2])});
        const Message idea = problem.exercise.marks ? "solve-shift-reduce-flip"_message : "solve-shift-reduce"_message;
        return out.paragraph(out.say(idea)) + out.table(rows) + out.tree(tree_);
    }

    /// The parser must twice go on shifting after it has reduced.
    [[nodiscard]] bool needs_the_method(const Problem& /*problem*/) const override {
        std::size_t turns = 0;
        bool has_reduced = false;
        for (const auto& [state, operation] : trace_) {
            const bool reduces = operation.kind == Operation::Kind::reduce;
            turns +=
                std::exchange(has_reduced, reduces) && !reduces && operation.kind != Operation::Kind::accept ? 1 : 0;
        }
        return turns >= 2;
    }

private:
    ParseTree tree_;
    Trace trace_;
};

std::vector<Message> definitions_of_shift_reduce(const Problem& problem) {
    return concatenated({"convention-shift-reduce"_message},
                        problem.exercise.marks ? std::vector{"convention-divider"_message} : std::vector<Message>{});
}

}  // namespace

TaskGenerator shift_reduce_generator() {
    return {.name = "shift-reduce",
            .solve = solve_as<ShiftReduceSolution>,
            .givens = {Recipe::Given::grammar, Recipe::Given::reversal_grammar},
            .instruction = "task-shift-reduce"_message,
            .instruction_with_marks = "task-shift-reduce-flip"_message,
            .definitions = definitions_of_shift_reduce,
            .notation = "write-shift-reduce"_message,
            .notation_of_flips = "write-flips-in-shift-reduce"_message,
            .numbers_the_rules = true};
}

}  // namespace cfgrade
