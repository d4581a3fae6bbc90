#include "checker/forms/properties.hpp"
#include "checker/grading/asks.hpp"
#include "generator/sheets/finite_automata.hpp"
#include "generator/sheets/worked_steps.hpp"
#include "generator/solving/classic_mistakes.hpp"
#include "generator/tasks/teaching.hpp"
#include "model/containers.hpp"
#include "model/transform/automaton_to_grammar.hpp"

namespace cfgrade {
namespace {

Names ordering_of(const Transformation& work) {
    for (const Stage& stage : work.stages) {
        if (stage.algorithm == Algorithm::left_recursion && stage.steps[0].kind == Step::Kind::ordering)
            return stage.steps[0].sets[0];
    }
    return work.input.nonterminals;
}

class GrammarSolution : public StepSolution {
public:
    GrammarSolution(const Problem& problem, const Start& start) {
        const ExerciseStep& step = problem.step;
        const Value& given = problem.exercise.given;
        if (start.grammar != nullptr)
            regular_.value = *start.grammar;
        else if (given.is_regular())
            regular_.value = start.finite_automata.contains(LanguageOperation::none)
                                 ? start.finite_automata.at(LanguageOperation::none)
                                 : given;
        if (!regular_.value.empty()) regular_.to_grammar(step.require);
        Construction<Grammar> source =
            regular_.value.empty() ? to_grammar(given.automaton()) : Construction<Grammar>{regular_.value.grammar()};
        TransformOptions options = start.options;
        options.epsilon_variant |= step.method == Method::epsilon_variant;
        options.gnf_from_cnf |= step.method == Method::from_cnf;
        Transformation work{std::move(source.result)};
        const auto can_establish = [](const std::string& name) { return grammar_property(name).establish != nullptr; };
        establish(work, concatenated(step.require, filtered(step.advise, can_establish)), options);
        for (const Ask ask : step.ask)
            route_.stated[ask] = ask == Ask::ordering ? ordering_of(work) : asked_set(ask, work.input);
        route_.construction = std::move(source.steps);
        route_.transformation = std::move(work);
    }

    [[nodiscard]] std::size_t size() const override { return work().result().rules.size(); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return answer_text(route_); }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        std::string text =
            problem.exercise.has_secret_reference() ? out.paragraph(out.say("solve-reference"_message)) : "";
        // A reference that is transformed is explained before its nonterminals change.
        if (!text.empty() && !work().stages.empty() && route_.construction.empty() && regular_.stages.empty())
            text += out.grammar(work().input) + meanings(out, problem.exercise, work().input.nonterminals);
        if (problem.exercise.has_secret_reference() && problem.exercise.given.is_regular())
            text = reference_in_full(out, problem.exercise);
        text += explain(out, regular_, work().stages.empty() ? Last::left_out : Last::shown) +
                explain(out, route_.construction) + explain(out, work());
        text += out.heading(2, out.say("result"_message.with("id", problem.step.id)));
        for (const std::string& line : stated_lines(route_, out.phrases())) text += out.paragraph(out.code(line));
        const bool is_invented = (problem.exercise.has_secret_reference() && regular_.stages.empty()) ||
                                 contains(problem.step.require, "ll1");
        return text + out.grammar(work().result()) + (is_invented ? lessons(out, problem, route_) : "");
    }

    /// Handing back the given grammar, or that of the step before, must be wrong.
    [[nodiscard]] bool has_work(const Problem& problem) const override {
        const Exercise& exercise = problem.exercise;
        if (!exercise.given.is_grammar() || problem.step.require.empty()) return true;
        const auto fails = [&](const Grammar& grammar) {
            return any_of(problem.step.require, [&](const std::string& name) {
                return !check_property(name, grammar, exercise.conventions).holds();
            });
        };
        return fails(exercise.given.grammar()) && (!regular_.stages.empty() || fails(work().input));
    }

    [[nodiscard]] bool exposes_mistakes(const Problem& /*problem*/) const override {
        return every_mistake_loses_a_word(work());
    }

    /// Of the rules that the student has to find, where the step is only about ε-rules or only about unit rules.
    /// A mistake with left recursion is always a small repair.
    [[nodiscard]] std::vector<Share> shares_of_mistakes() const override {
        const auto does_more = [](const Stage& stage) { return stage.algorithm != Algorithm::useless_symbols; };
        const std::vector<Stage>& stages = work().stages;
        if (stages.empty() || stages[0].algorithm == Algorithm::left_recursion ||
            std::any_of(stages.begin() + 1, stages.end(), does_more))
            return {};
        const std::vector<Rule> found = without(work().result().rules, work().input.rules);
        return mapped(rules_lost_by_mistakes(work().input, stages[0]), [&](const std::vector<Rule>& lost) {
            return Share{found.size() - without(found, lost).size(), found.size(), 12};
        });
    }

    [[nodiscard]] const Route* route() const override { return &route_; }

private:
    [[nodiscard]] const Transformation& work() const { return route_.transformation.value(); }

    RegularWork regular_;  ///< the way to a linear grammar, if there is any
    Route route_;
};

std::string lines_for_asks(const Problem& problem, const Phrasebook& phrases) {
    std::string text;
    for (const Ask ask : problem.step.ask) text += ask_prefix(ask, phrases) + "\n";
    return text;
}

}  // namespace

TaskGenerator grammar_generator() {
    return {.name = "grammar",
            .solve = solve_as<GrammarSolution>,
            .givens = {},
            .instruction = "task-grammar"_message,
            .instruction_with_properties = "task-grammar-with"_message,
            .instruction_to_convert = "task-grammar-with--given"_message,
            .notation = "write-grammar"_message,
            .notation_of_flips = "write-marks"_message,
            .form = lines_for_asks};
}

}  // namespace cfgrade
