#include "generator/tasks/derivations.hpp"
#include "generator/tasks/task_generator.hpp"

namespace cfgrade {
namespace {

class AnyDerivation : public DerivationSolution<true> {
public:
    using DerivationSolution::DerivationSolution;

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        return out.paragraph(out.say("solve-any-order"_message)) + DerivationSolution::explanation(out, problem);
    }

    /// No order is wrong here.
    [[nodiscard]] bool exposes_mistakes(const Problem& /*problem*/) const override { return true; }
};

}  // namespace

TaskGenerator derivation_generator() {
    return {.name = "derivation",
            .solve = solve_as<AnyDerivation>,
            .instruction = "task-derivation"_message,
            .notation = "write-any-derivation"_message,
            .notation_of_flips = "write-marks"_message,
            .numbers_the_rules = true};
}

}  // namespace cfgrade
