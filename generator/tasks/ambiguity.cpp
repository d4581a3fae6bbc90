#include "checker/language/ambiguity.hpp"
#include "checker/language/parser.hpp"
#include "generator/tasks/derivations.hpp"
#include "generator/tasks/task_generator.hpp"

namespace cfgrade {
namespace {

Ambiguity ambiguity_of(const Problem& problem) {
    if (!problem.step.word) {
        std::optional<Ambiguity> found = search_ambiguity_in_depth(problem.grammar()).found;
        if (!found) throw InputError("no-ambiguous-word"_message);
        return std::move(*found);
    }
    const Parser parser(Language{problem.grammar()});
    Budget budget(budgets::one_word);
    auto trees = parser.two_trees(parser.grammar().letters_of(problem.word()), budget);
    if (!trees) throw InputError("only-one-tree"_message);
    return {problem.word(), std::move(trees->first), std::move(trees->second)};
}

class AmbiguitySolution : public StepSolution {
public:
    AmbiguitySolution(const Problem& problem, const Start& /*start*/) : found_(ambiguity_of(problem)) {}

    [[nodiscard]] std::size_t size() const override { return rules_in(found_.first) + rules_in(found_.second); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override {
        return derivation_answer(found_.first, true) + derivation_answer(found_.second, true);
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        return explain(out, problem.grammar(), found_);
    }

    [[nodiscard]] bool needs_the_method(const Problem& problem) const override {
        return is_subtle(problem.grammar(), found_);
    }

private:
    Ambiguity found_;
};

std::optional<Grammar> draw_subtly_ambiguous(const Drawing& drawing) {
    if (!drawing.recipe.needs_method) return std::nullopt;
    return draw_ambiguous_grammar(drawing.shape, drawing.random);
}

Message ambiguity_instruction(const Problem& problem) {
    return problem.step.word ? "task-ambiguity-of-word"_message : "task-ambiguity"_message;
}

}  // namespace

TaskGenerator ambiguity_generator() {
    return {.name = "ambiguity",
            .solve = solve_as<AmbiguitySolution>,
            .traits = {"ambiguous"},
            .draw = draw_subtly_ambiguous,
            .instruction_for = ambiguity_instruction,
            .notation = "write-ambiguity"_message,
            .numbers_the_rules = true,
            .least_lines = 9};
}

}  // namespace cfgrade
