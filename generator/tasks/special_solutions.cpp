#include "generator/tasks/special_solutions.hpp"

#include "checker/grader.hpp"
#include "checker/report/wording.hpp"
#include "generator/sheets/automaton_tuple.hpp"
#include "generator/sheets/finite_automata.hpp"
#include "generator/tasks/teaching.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class ModelSolution : public StepSolution {
public:
    explicit ModelSolution(const Problem& problem) : text_(problem.step.solution + "\n") {
        Exercise alone = problem.exercise;
        alone.steps = {problem.step};
        alone.steps[0].of.clear();
        alone.feedback = Feedback::hint;
        const StepGrade grade = grade_answer(alone, text_).steps[0];
        if (!grade.is_right()) {
            const Message cause = grade.findings.empty() ? Message{} : grade.findings[0].message;
            throw InputError(joined({"own-solution-fails"_message.with("id", problem.step.id), cause}, ": "),
                             problem.step.at);
        }
        if (grade.value.has_a_language()) value_ = grade.value;
        if (grade.value.is_grammar()) route_ = Route{.transformation = Transformation{grade.value.grammar()}};
        if (grade.value.is_automaton()) route_ = Route{.automaton = grade.value.automaton()};
    }

    [[nodiscard]] std::size_t size() const override {
        if (value_.is_regular()) return size_of_regular(value_);
        if (!route_) return lines_of(text_).size();
        return route_->automaton ? route_->automaton->moves.size()
                                 : route_->transformation.value().result().rules.size();
    }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return text_; }

    /// The text as it was typed has the sets that the step asks for.
    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        const std::string heading = out.heading(2, out.say("result"_message.with("id", problem.step.id)));
        if (value_.is_regular()) return heading + regular_in_full(out, value_, problem.exercise);
        if (!route_) return heading + out.verbatim(text_);
        const std::string opening =
            problem.exercise.has_secret_reference() ? out.paragraph(out.say("solve-reference"_message)) : "";
        const std::string result = route_->automaton
                                       ? automaton_in_full(out, *route_->automaton, problem.exercise.terminals)
                                       : out.grammar(route_->transformation.value().result());
        return opening + heading + (problem.step.ask.empty() ? result : out.verbatim(text_)) +
               lessons(out, problem, *route_);
    }

    [[nodiscard]] const Route* route() const override { return route_ ? &*route_ : nullptr; }

    [[nodiscard]] Value yielded() const override { return value_; }

private:
    std::string text_;
    std::optional<Route> route_;
    Value value_;
};

class InEarlierAnswer : public StepSolution {
public:
    InEarlierAnswer(Exercise own, std::shared_ptr<const StepSolution> solution)
        : own_(std::move(own)), solution_(std::move(solution)) {}

    [[nodiscard]] std::size_t size() const override { return solution_->size(); }

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        return solution_->answer({own_, problem.step});
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        return out.paragraph(out.say("in-model-answer"_message.with("step", problem.step.of))) +
               solution_->explanation(out, {own_, problem.step});
    }

    [[nodiscard]] std::optional<bool> verdict() const override { return solution_->verdict(); }

    [[nodiscard]] bool exposes_mistakes(const Problem& problem) const override {
        return solution_->exposes_mistakes({own_, problem.step});
    }

    [[nodiscard]] std::vector<Share> shares_of_mistakes() const override { return solution_->shares_of_mistakes(); }

    [[nodiscard]] Value yielded() const override { return solution_->yielded(); }

private:
    Exercise own_;
    std::shared_ptr<const StepSolution> solution_;
};

class NoSolution : public StepSolution {
public:
    explicit NoSolution(Message reason) : reason_(std::move(reason)) {}

    [[nodiscard]] std::size_t size() const override { return 0; }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override {
        return "// " + Wording().say("no-solution"_message) + "\n";
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& /*problem*/) const override {
        return out.paragraph(out.say("no-solution"_message));
    }

    [[nodiscard]] Message gap() const override { return reason_; }

private:
    Message reason_;
};

}  // namespace

std::shared_ptr<const StepSolution> model_solution(const Problem& problem) {
    return std::make_shared<ModelSolution>(problem);
}

std::shared_ptr<const StepSolution> in_earlier_answer(Exercise own, std::shared_ptr<const StepSolution> solution) {
    return std::make_shared<InEarlierAnswer>(std::move(own), std::move(solution));
}

std::shared_ptr<const StepSolution> no_solution(Message reason) {
    return std::make_shared<NoSolution>(std::move(reason));
}

}  // namespace cfgrade
