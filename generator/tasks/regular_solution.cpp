#include "generator/tasks/regular_solution.hpp"

#include "checker/feedback/regular_mistakes.hpp"
#include "generator/sheets/finite_automata.hpp"
#include "generator/tasks/teaching.hpp"
#include "model/limits.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/minimisation.hpp"
#include "model/regular/operations.hpp"

namespace cfgrade {
namespace {

class RegularSolution : public StepSolution {
public:
    RegularSolution(const Problem& problem, const Start& start) : work_{problem.exercise.given} {
        const auto& [exercise, step] = problem;
        if (!finite_automaton_of(exercise.given)) throw InputError("not-plainly-regular"_message);
        const bool wants_a_regex = step.task.answer == Task::Answer::regex;
        // The subsets make a longer expression than the given automaton does.
        goes_on_ = start.finite_automata.contains(step.operation) &&
                   !(wants_a_regex && step.operation == LanguageOperation::none);
        if (goes_on_) work_.value = start.finite_automata.at(step.operation);

        if (!wants_a_regex || step.operation != LanguageOperation::none) {
            work_.to_automaton();
            work_.value = over(work_.automaton(), exercise.terminals);
        }
        const FiniteAutomaton second =
            needs_two(step.operation) ? operand_of(exercise.second, exercise) : FiniteAutomaton{};
        if (!goes_on_) work_.apply(step.operation, &second);
        if (wants_a_regex)
            work_.to_regex();
        else
            establish(step);
    }

    [[nodiscard]] std::size_t size() const override { return size_of_regular(work_.value); }

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        return work_.value.is_regex() ? regex_text(work_.value.regex(), problem.exercise.plus) + "\n"
                                      : write_table(work_.automaton());
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        const Exercise& exercise = problem.exercise;
        std::string text;
        if (exercise.has_secret_reference() && !goes_on_)
            text = work_.stages.empty() ? out.paragraph(out.say("solve-reference"_message))
                                        : reference_in_full(out, exercise);
        if (needs_two(problem.step.operation) && exercise.second.is_regex() && !goes_on_)
            text += out.paragraph(out.say("solve-second"_message)) +
                    table_of_moves(out, operand_of(exercise.second, exercise));
        text += explain(out, work_, Last::left_out) +
                out.heading(2, out.say("result"_message.with("id", problem.step.id))) +
                regular_in_full(out, work_.value, exercise);
        return text + (work_.value.is_regex()
                           ? ""
                           : meanings(out, exercise, work_.automaton().names(work_.automaton().all_states())));
    }

    /// Handing back what is given must be wrong, and so must the classic mistakes that any automaton can invite.
    [[nodiscard]] bool has_work(const Problem& problem) const override {
        if (work_.stages.empty()) return false;
        if (work_.value.is_regex()) return size() >= 7;
        const Names always_invited{"closure-forgotten",      "complement-without-sink",    "product-finals",
                                   "star-without-new-start", "concatenation-keeps-finals", "reversal-keeps-ends"};
        const auto passes = [&](const MistakenResult& each) {
            return contains(always_invited, each.mistake.name) &&
                   difference_between(each.automaton, work_.automaton()).is_none();
        };
        const auto is_the_result = [&](const Value& operand) {
            return operand.is_regular() &&
                   difference_between(operand_of(operand, problem.exercise), work_.automaton()).is_none();
        };
        const bool is_an_operand = problem.step.operation != LanguageOperation::none &&
                                   (is_the_result(problem.exercise.given) || is_the_result(problem.exercise.second));
        const bool refines_long = all_of(
            work_.stages, [](const RegularStage& stage) { return stage.name != "rounds" || stage.rows.size() > 1; });
        return !is_an_operand && refines_long && minimal_automaton(work_.automaton()).size() > 2 &&
               !any_of(classic_mistakes_in(problem.exercise, problem.step), passes);
    }

    [[nodiscard]] Value yielded() const override { return work_.value; }

private:
    void establish(const ExerciseStep& step) {
        work_.establish(concatenated(step.require, step.advise));
        const auto is_too_large = [&] { return work_.automaton().size() > step.most_states.value_or(limits::states); };
        const bool may_drop_states = !contains(step.require, "total");
        for (const bool minimises : {false, true}) {
            if (is_too_large() && minimises) work_.minimise();
            if (!is_too_large() || !may_drop_states || trimmed(work_.automaton()).size() == work_.automaton().size())
                continue;
            work_.value = trimmed(work_.automaton());
            work_.stages.push_back({"useful", work_.value});
        }
        if (is_too_large()) throw InputError("no-way-to-property"_message.with("property", "part-max-states"_message));
    }

    RegularWork work_;

    bool goes_on_ = false;
};

}  // namespace

std::shared_ptr<const StepSolution> solve_regular(const Problem& problem, const Start& start) {
    return solve_as<RegularSolution>(problem, start);
}

}  // namespace cfgrade
