#include "checker/forms/known_marks.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class MiddleSolution : public StepSolution {
public:
    MiddleSolution(const Problem& problem, const Start& /*start*/)
        : marks_(mark_bound(problem.grammar(), problem.exercise.marks)),
          middle_(middle_nonterminals(problem.grammar(), marks_)) {}

    [[nodiscard]] std::size_t size() const override { return middle_.size(); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override {
        return "{" + join(middle_, ", ") + "}\n";
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        auto ranges = mark_ranges(problem.grammar(), marks_);
        Names items;
        for (const std::string& name : problem.grammar().nonterminals) {
            for (const MarkRange& range : ranges[name]) {
                const Message line =
                    "it-generates"_message.with("name", Form{nonterminal(name)}).with("range", range_message(range));
                const Message middle = "middle-is-among-them"_message.with("number", middle_mark(range.total));
                items.push_back(out.say(joined({line, range.has_the_middle() ? middle : Message{}})));
            }
        }
        return out.list(items) + out.heading(2, out.say("result"_message.with("id", problem.step.id))) +
               out.paragraph(out.set(mapped(middle_, nonterminal)));
    }

    /// Neither the start alone nor all that have a mark may be the answer.
    [[nodiscard]] bool has_work(const Problem& problem) const override {
        return middle_.size() > 1 && middle_.size() + 1 < problem.grammar().nonterminals.size();
    }

private:
    int marks_;
    Names middle_;
};

}  // namespace

TaskGenerator middle_reversal_generator() {
    return {.name = "middle-reversal",
            .solve = solve_as<MiddleSolution>,
            .givens = {Recipe::Given::reversal_grammar},
            .instruction = "task-middle-reversal"_message,
            .definitions = [](const Problem& /*problem*/) { return std::vector{"convention-middle-reversal"_message}; },
            .notation = "write-middle-reversal"_message,
            .least_lines = 5,
            .is_room_fixed = true};
}

}  // namespace cfgrade
