#include "checker/forms/properties.hpp"
#include "checker/language/compare.hpp"
#include "checker/language/membership.hpp"
#include "checker/language/words.hpp"
#include "generator/sheets/automaton_tuple.hpp"
#include "generator/sheets/worked_steps.hpp"
#include "generator/tasks/teaching.hpp"
#include "model/containers.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/operations.hpp"

namespace cfgrade {
namespace {

Route route_to_automaton(const Problem& problem, const Start& start) {
    const Exercise& exercise = problem.exercise;
    if (problem.step.operation != LanguageOperation::none || exercise.given.is_regular()) {
        const Value result = result_of(problem.step.operation, exercise);
        Construction<Automaton> work{
            result.is_automaton() ? result.automaton() : as_pushdown_automaton(completed(result.finite_automaton()))};
        establish(work, problem.step.require);
        return {.construction = std::move(work.steps), .automaton = std::move(work.result)};
    }
    if (!exercise.given.is_automaton())
        return automaton_for(*start.grammar, exercise.marks, problem.step.method, problem.step.require,
                             {.removes_unit_rules = start.options.removes_unit_rules});
    Construction<Automaton> work{exercise.given.automaton()};
    establish(work, problem.step.require);
    return {.construction = std::move(work.steps), .automaton = std::move(work.result)};
}

class AutomatonSolution : public StepSolution {
public:
    AutomatonSolution(const Problem& problem, const Start& start) : route_(route_to_automaton(problem, start)) {}

    [[nodiscard]] std::size_t size() const override { return route_.automaton.value().moves.size(); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return answer_text(route_); }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        std::string text;
        if (problem.exercise.has_secret_reference()) {
            text += out.paragraph(out.say("solve-reference"_message));
            if (problem.exercise.given.is_grammar())
                text +=
                    out.grammar(problem.grammar()) + meanings(out, problem.exercise, problem.grammar().nonterminals);
        }
        if (problem.step.operation != LanguageOperation::none || problem.exercise.given.is_regular())
            text += out.paragraph(out.say(problem.exercise.given.is_regular() ? "solve-without-stack"_message
                                                                              : "solve-pushdown-product"_message));
        if (route_.transformation) text += explain(out, *route_.transformation);
        text +=
            explain(out, route_.construction) + out.heading(2, out.say("result"_message.with("id", problem.step.id)));
        return text + automaton_in_full(out, route_.automaton.value(), problem.exercise.terminals) +
               (problem.exercise.has_secret_reference() ? lessons(out, problem, route_) : "");
    }

    /// Handing back the given automaton with another line `accept:` must be wrong.
    [[nodiscard]] bool has_work(const Problem& problem) const override {
        const Exercise& exercise = problem.exercise;
        const Names& required = problem.step.require;
        if (!exercise.given.is_automaton()) return true;
        if (problem.step.operation != LanguageOperation::none) {
            const Language common = language_of(route_.automaton.value());
            return short_words(common, 4, 10).words.size() >= 4 &&
                   compare_up_to(language_of(exercise), common, 8).kind == Verdict::Kind::different;
        }
        Automaton relabelled = exercise.given.automaton();
        relabelled.acceptance = required_acceptance(required).value_or(relabelled.acceptance);
        return !all_of(required, [&](const std::string& name) { return check_property(name, relabelled).holds(); }) ||
               compare_up_to(language_of(exercise), language_of(relabelled), 8).kind == Verdict::Kind::different;
    }

    /// To accept by empty stack, the automaton must both drain its stack and keep it from emptying too early.
    [[nodiscard]] bool needs_the_method(const Problem& problem) const override {
        const auto* given = problem.exercise.given.as<Automaton>();
        if (given == nullptr || given->acceptance != Acceptance::final_state ||
            problem.step.require != Names{"empty-stack"})
            return true;
        Automaton relabelled = *given;
        relabelled.acceptance = Acceptance::empty_stack;
        return contains(memberships(problem.exercise, short_words(language_of(relabelled), 10, 8).words), false);
    }

    [[nodiscard]] const Route* route() const override { return &route_; }

private:
    Route route_;
};

}  // namespace

TaskGenerator automaton_generator() {
    return {.name = "automaton",
            .solve = solve_as<AutomatonSolution>,
            .givens = {},
            .instruction = "task-automaton"_message,
            .instruction_with_properties = "task-automaton-with"_message,
            .instruction_to_convert = "task-automaton-with--given"_message,
            .notation = "write-automaton"_message,
            .notation_of_flips = "write-flips-in-automaton"_message};
}

}  // namespace cfgrade
