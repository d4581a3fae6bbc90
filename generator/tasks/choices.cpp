#include <cmath>

#include "checker/choices/choice_reader.hpp"
#include "generator/sheets/paper_markup.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

using Label = std::string (*)(std::size_t);

std::string with_reasons(const Writer& out, const ExerciseStep& step, Label label) {
    Names items;
    for (const Proposition& each : step.propositions) {
        const Message verdict = each.is_right == true ? "solve-is-right"_message : "solve-is-wrong"_message;
        items.push_back(trimmed(out.say(verdict.with("label", label(items.size()))) + " " + out.typeset(each.why)));
    }
    return out.heading(2, out.say("result"_message.with("id", step.id))) + out.lines(items);
}

class ChoiceSolution : public StepSolution {
public:
    ChoiceSolution(const Problem& problem, const Start& /*start*/) {
        if (problem.step.lacks_its_key()) throw InputError("statement-without-side"_message);
    }

    /// The statements are drawn after the rest of a variant, and are no part of what makes variants even.
    [[nodiscard]] std::size_t size() const override { return 0; }
};

class VerdictsSolution : public ChoiceSolution {
public:
    using ChoiceSolution::ChoiceSolution;

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        std::string text;
        for (std::size_t i = 0; i < problem.step.propositions.size(); ++i)
            text += statement_label(i) + (problem.step.propositions[i].is_right == true ? ": true\n" : ": false\n");
        return text;
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        return with_reasons(out, problem.step, statement_label);
    }
};

class OptionSolution : public ChoiceSolution {
public:
    using ChoiceSolution::ChoiceSolution;

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        const std::vector<Proposition>& options = problem.step.propositions;
        const Proposition* right = first_where(options, [](const Proposition& each) { return each.is_right == true; });
        return option_label(right - options.data()) + "\n";
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        return with_reasons(out, problem.step, option_label);
    }
};

double hundredths(double points, std::size_t parts) {
    return std::round(100 * points / static_cast<double>(parts)) / 100;
}

Names labelled(const Writer& out, const ExerciseStep& step, Label label) {
    Names items;
    for (const Proposition& each : step.propositions)
        items.push_back(out.text("(" + label(items.size()) + ") ") + out.typeset(each.text));
    return items;
}

std::string statements_of(const Writer& out, const Problem& problem) {
    const ExerciseStep& step = problem.step;
    const Names items = labelled(out, step, statement_label);
    const Message scoring = "scoring-of-verdicts"_message.with("points", hundredths(step.points, items.size()));
    return (out.is_for_paper
                ? boxes_to_tick(out, items, {out.say("typed-true"_message), out.say("typed-false"_message)})
                : out.lines(items)) +
           out.paragraph(
               out.say(scoring) + " " +
               out.say(step.has_negative_points ? "step-may-be-negative"_message : "step-is-never-negative"_message));
}

std::string options_of(const Writer& out, const Problem& problem) {
    const ExerciseStep& step = problem.step;
    const Names items = labelled(out, step, option_label);
    const Message scoring = "scoring-of-options"_message.with("points", hundredths(step.points, items.size() - 1));
    return (out.is_for_paper ? boxes_to_tick(out, items, {""}) : out.lines(items)) +
           (step.has_negative_points ? out.paragraph(out.say(scoring)) : "");
}

std::string lines_for_statements(const Problem& problem, const Phrasebook& /*phrases*/) {
    std::string text;
    for (std::size_t i = 0; i < problem.step.propositions.size(); ++i) text += statement_label(i) + ": \n";
    return text;
}

}  // namespace

TaskGenerator true_false_generator() {
    return {.name = "true-false",
            .solve = solve_as<VerdictsSolution>,
            .givens = {},
            .instruction = "task-true-false"_message,
            .notation = "write-true-false"_message,
            .form = lines_for_statements,
            .body = statements_of,
            .least_lines = 0,
            .is_room_fixed = true};
}

TaskGenerator multiple_choice_generator() {
    return {.name = "multiple-choice",
            .solve = solve_as<OptionSolution>,
            .givens = {},
            .instruction = "task-multiple-choice"_message,
            .notation = "write-multiple-choice"_message,
            .body = options_of,
            .least_lines = 0,
            .is_room_fixed = true};
}

}  // namespace cfgrade
