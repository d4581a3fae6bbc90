#include "checker/language/ambiguity.hpp"
#include "generator/tasks/derivations.hpp"
#include "generator/tasks/task_generator.hpp"

namespace cfgrade {
namespace {

Ambiguity ambiguity_of(const Grammar& grammar) {
    std::optional<Ambiguity> found = search_ambiguity_in_depth(grammar).found;
    if (!found) throw SetupError("no ambiguous word was found");
    return std::move(*found);
}

class AmbiguitySolution : public StepSolution {
public:
    AmbiguitySolution(const Problem& problem, const Start& /*start*/) : found_(ambiguity_of(problem.grammar())) {}

    [[nodiscard]] std::size_t size() const override { return rules_in(found_.first) + rules_in(found_.second); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override {
        return derivation_answer(found_.first, true) + derivation_answer(found_.second, true);
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        return out.paragraph(out.say("solve-ambiguity"_message.with("word", form_of(found_.word)))) +
               derivation_table(out, problem.grammar(), found_.first, true) +
               derivation_table(out, problem.grammar(), found_.second, true);
    }

private:
    Ambiguity found_;
};

}  // namespace

TaskGenerator ambiguity_generator() {
    return {.name = "ambiguity",
            .solve = solve_as<AmbiguitySolution>,
            .traits = {"ambiguous"},
            .instruction = "task-ambiguity"_message,
            .notation = "write-ambiguity"_message,
            .numbers_the_rules = true};
}

}  // namespace cfgrade
