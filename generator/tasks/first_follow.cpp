#include "checker/predictive/thoughtless.hpp"
#include "generator/tasks/predictive.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

class SetsSolution : public StepSolution {
public:
    SetsSolution(const Problem& problem, const Start& /*start*/) : steps_(predictive_steps(problem)) {}

    [[nodiscard]] std::size_t size() const override {
        std::size_t members = 0;
        for (const auto& [name, set] : steps_.found.sets) members += set.size();
        return members;
    }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return steps_.sets_as_typed(); }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& /*problem*/) const override {
        return steps_.way_to_the_sets(out) + steps_.sets(out);
    }

    [[nodiscard]] bool has_work(const Problem& /*problem*/) const override { return takes_the_whole_method(steps_); }

    [[nodiscard]] bool exposes_mistakes(const Problem& /*problem*/) const override {
        std::size_t firsts = 0, follows = 0;
        for (const auto& [name, set] : thoughtless_sets(steps_.grammar).with_the_end)
            (name.is_follow ? follows : firsts) += steps_.found.sets.at(name) != set ? 1 : 0;
        const std::size_t count = steps_.grammar.nonterminals.size();
        return 2 * firsts >= count && 2 * follows > count;
    }

    /// Forgetting ε in FIRST, and the end of the input in FOLLOW.
    [[nodiscard]] std::vector<Share> shares_of_mistakes() const override {
        const LookaheadSets& sets = steps_.found.sets;
        return mapped(std::vector{Lookahead::epsilon(), Lookahead::end()}, [&](const Lookahead& member) {
            return Share{count_where(sets, [&](const auto& set) { return set.second.contains(member); }), sets.size(),
                         10};
        });
    }

private:
    PredictiveSteps steps_;
};

std::string lines_for_sets(const Problem& problem, const Phrasebook& /*phrases*/) {
    if (!problem.step.of.empty()) return {};
    std::string text;
    for (const SetName& name : set_names(problem.grammar())) text += set_name_text(name) + " = \n";
    return text;
}

}  // namespace

TaskGenerator first_follow_generator() {
    return {.name = "first-follow",
            .solve = solve_as<SetsSolution>,
            .draw = draw_for_prediction,
            .instruction = "task-first-follow"_message,
            .definitions = definitions_of_sets,
            .notation = "write-first-follow"_message,
            .form = lines_for_sets};
}

}  // namespace cfgrade
