// An exercise grades soundly if right answers pass and wrong ones do not. So it is solved in several ways, and every
// single slip is made in each solution. One that passes without a proof is compared again with more work, to see
// whether it is wrong after all.
#include "generator/audit/audit.hpp"

#include <array>

#include "checker/forms/properties.hpp"
#include "checker/grader.hpp"
#include "checker/language/probes.hpp"
#include "checker/language/sealing.hpp"
#include "generator/audit/slips.hpp"
#include "generator/tasks/solution.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/regular/operations.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// The instructor's way first; then other orderings, variants and routes, as far as they are different and small.
std::vector<Solution> many_solutions(const Exercise& exercise, Random& random) {
    std::vector<Solution> solutions{solve_where_possible(exercise)};
    NameSet seen{answer_text(exercise, solutions[0])};
    for (int way = 0; way < 6; ++way) {
        Exercise other = exercise;
        for (ExerciseStep& step : other.steps) {
            step.solution.clear();
            step.method = step.task.answer == Task::Answer::automaton
                              ? std::array{Method::standard, Method::bottom_up, Method::from_gnf}[way % 3]
                              : Method::standard;
        }
        TransformOptions options{.order = exercise.given.is_grammar() ? exercise.given.grammar().nonterminals : Names{},
                                 .epsilon_variant = way % 2 == 1,
                                 .gnf_from_cnf = way == 2};
        random.shuffle(options.order);
        try {
            Solution solution = solve(other, options);
            const bool is_small = all_of(solution, [](const auto& step) { return step->size() <= 80; });
            if (is_small && seen.insert(answer_text(exercise, solution)).second)
                solutions.push_back(std::move(solution));
        } catch (const InputError&) {
            // This way does not lead to the requirements.
        } catch (const TooLarge&) {
            // Nor does this one, on paper.
        }
    }
    return solutions;
}

/// Only the last grammar or automaton is renamed, because sets and orderings name the symbols of earlier ones.
Names with_other_names(const Exercise& exercise, const Solution& solution, Random& random) {
    Names sections = answer_sections(exercise, solution);
    const ExerciseStep& step = exercise.steps.back();
    if (solution.back()->route() == nullptr || (!step.solution.empty() && !step.ask.empty())) return sections;
    Route last = *solution.back()->route();
    if (last.automaton) {
        last.automaton = disguised(*last.automaton, random);
    } else if (last.transformation && !contains(step.ask, Ask::ordering)) {
        last.transformation = {disguised(last.transformation->result(), random)};
    }
    sections.back() = answer_text(last);
    return sections;
}

Message in_step(const Message& label, const std::string& id, const Message& text) {
    return joined({label, joined({untranslated(id), text}, ": ")}, ", ");
}

void grade_solution(const Exercise& exercise, const Solution& solution, const Names& sections, const Message& label,
                    Audit& audit) {
    const Grade grade = grade_answer(exercise, answer_text(exercise, sections));
    const auto is_proved = [](const StepGrade& step) {
        return !step.language || step.language->kind == Verdict::Kind::proved;
    };
    ++audit.solutions;
    const auto stands = [](const StepGrade& step) { return step.has_no_known_fault(); };
    if ((grade.is_right() || all_of(grade.steps, stands)) && all_of(grade.steps, is_proved)) ++audit.proved_solutions;
    for (std::size_t i = 0; i < solution.size(); ++i) {
        const StepGrade& step = grade.steps[i];
        if (!stands(step) && solution[i]->gap().empty())
            audit.rejected.push_back(
                in_step(label, step.id, step.findings.empty() ? "lost-points"_message : step.findings[0].message));
    }
}

struct Outcome {
    enum class Kind { caught, harmless, undecided, passed_though_wrong };
    Kind kind = Kind::caught;
    std::size_t witness = 0;
};

/// A quick look settles nearly all slips. The others take all the work that a comparison may do.
enum class Look { quick, full };

class SlipJudge {
public:
    SlipJudge(const Exercise& exercise, const ExerciseStep& step)
        : alone_(exercise),
          step_(step),
          target_(step.operation == LanguageOperation::none ? language_of(exercise)
                                                            : language_of(result_of(step.operation, exercise), {})) {
        alone_.steps = {step};
        alone_.steps[0].of.clear();
        if (!exercise.has_secret_reference() || exercise.given.empty()) return;
        Exercise handed_out = sealed(exercise);
        handed_out.steps = alone_.steps;
        public_ = std::make_shared<const Exercise>(std::move(handed_out));
        key_ = language_of(*public_);
    }

    [[nodiscard]] Outcome operator()(const Grammar& answer, Look look) const {
        return judge(language_of(answer, alone_.marks), look,
                     [&](const std::string& name) { return check_property(name, answer, alone_.conventions).holds(); });
    }
    [[nodiscard]] Outcome operator()(const Automaton& answer, Look look) const {
        return judge(language_of(answer), look,
                     [&](const std::string& name) { return check_property(name, answer).holds(); });
    }
    /// Traces and regular languages are checked exactly, so a changed answer that passes is right.
    [[nodiscard]] Outcome operator()(const std::string& answer, Look /*look*/) const {
        const StepGrade grade = grade_answer(alone_, answer).steps[0];
        if (grade.is_right()) return {Outcome::Kind::harmless};
        if (!grade.language) return {};
        const bool fools_the_key = public_ && grade_answer(*public_, answer).is_right();
        return {fools_the_key ? Outcome::Kind::passed_though_wrong : Outcome::Kind::caught,
                grade.language->witness.word.size()};
    }

private:
    template <class Predicate>
    [[nodiscard]] Outcome judge(const Language& answer, Look look, Predicate has) const {
        CompareOptions options = comparison_for(alone_);
        if (look == Look::quick) options.effort = {0, options.effort.budget / 20};
        const Verdict verdict = compare(target_, answer, options);
        if (verdict.kind == Verdict::Kind::different) {
            // What students hold has only a key in place of the reference.
            const bool fools_the_key =
                key_ && compare(*key_, answer, comparison_for(alone_)).passes() && all_of(step_.require, has);
            return {fools_the_key ? Outcome::Kind::passed_though_wrong : Outcome::Kind::caught,
                    verdict.witness.word.size()};
        }
        if (!all_of(step_.require, has)) return {};
        if (verdict.kind == Verdict::Kind::proved) return {Outcome::Kind::harmless};
        if (look == Look::quick) return {Outcome::Kind::undecided};
        const Verdict closer = look_closer(answer, verdict);
        if (closer.kind == Verdict::Kind::different)
            return {verdict.passes() ? Outcome::Kind::passed_though_wrong : Outcome::Kind::caught,
                    closer.witness.word.size()};
        return {closer.kind == Verdict::Kind::proved ? Outcome::Kind::harmless : Outcome::Kind::undecided};
    }

    /// With the default work if the exercise allows less, and else with more probes, which look the furthest.
    [[nodiscard]] Verdict look_closer(const Language& answer, const Verdict& verdict) const {
        CompareOptions usual = comparison_for(alone_);
        usual.effort = {};
        if (alone_.effort.budget < usual.effort.budget) return compare(target_, answer, usual);
        const ProbeResult probed = probe_both(target_, answer, verdict.length, 0, budgets::audit_probes);
        return probed.witness ? Verdict{.kind = Verdict::Kind::different, .witness = *probed.witness} : verdict;
    }

    Exercise alone_;
    const ExerciseStep& step_;
    Language target_;
    std::shared_ptr<const Exercise> public_;
    std::optional<Language> key_;  ///< of public_
};

/// In a very ambiguous grammar hundreds of slips can be open after the quick look, so an even sample gets the full one.
template <class Answer>
std::vector<Outcome> outcomes_of(const std::vector<Slip<Answer>>& slips, const SlipJudge& judge,
                                 const ForEach& for_each) {
    constexpr std::size_t most_in_full = 12;
    std::vector<Outcome> outcomes(slips.size());
    for_each(slips.size(), [&](std::size_t n) { outcomes[n] = judge(slips[n].answer, Look::quick); });
    std::vector<std::size_t> open;
    for (std::size_t n = 0; n < slips.size(); ++n) {
        if (outcomes[n].kind == Outcome::Kind::undecided) open.push_back(n);
    }
    const std::size_t count = std::min(open.size(), most_in_full);
    for_each(count, [&](std::size_t i) {
        const std::size_t n = open[i * open.size() / count];
        outcomes[n] = judge(slips[n].answer, Look::full);
    });
    return outcomes;
}

void audit_problem(const Exercise& exercise, const Message& label, Random& random, const ForEach& for_each,
                   Audit& audit) {
    const Names letters = concatenated(
        exercise.terminals, exercise.marks && exercise.given.is_grammar() && has_marks(exercise.given.grammar())
                                ? Names{reversal_mark}
                                : Names{});
    NameSet seen;
    for (const Solution& solution : many_solutions(exercise, random)) {
        const Names sections = answer_sections(exercise, solution);
        grade_solution(exercise, solution, sections, label, audit);
        grade_solution(exercise, solution, with_other_names(exercise, solution, random), label, audit);
        for (std::size_t i = 0; i < solution.size(); ++i) {
            const ExerciseStep& step = exercise.steps[i];
            const Route* route = solution[i]->route();
            const std::string& text = sections[i];
            if (!solution[i]->gap().empty()) add_once(audit.unsolved, joined({label, solution[i]->gap()}, ", "));
            if (!solution[i]->gap().empty() || step.task.is_marked_by_hand ||
                !seen.insert(step.id + "\n" + text).second)
                continue;
            const Exercise own = setting_of(exercise, step, solution);
            const auto try_all = [&, judge = SlipJudge(own, step)](const auto& slips) {
                const std::vector<Outcome> outcomes = outcomes_of(slips, judge, for_each);
                for (std::size_t n = 0; n < slips.size(); ++n) {
                    audit.caught += outcomes[n].kind == Outcome::Kind::caught ? 1 : 0;
                    audit.harmless += outcomes[n].kind == Outcome::Kind::harmless ? 1 : 0;
                    audit.longest_witness = std::max(audit.longest_witness, outcomes[n].witness);
                    const Message slip = in_step(label, step.id, slips[n].description);
                    if (outcomes[n].kind == Outcome::Kind::undecided) audit.undecided.push_back(slip);
                    if (outcomes[n].kind == Outcome::Kind::passed_though_wrong) audit.false_passes.push_back(slip);
                }
            };
            if (route != nullptr && route->automaton) {
                try_all(single_slips(*route->automaton, exercise.terminals));
            } else if (route != nullptr && route->transformation) {
                try_all(single_slips(route->transformation->result(), letters));
            } else {
                const TextSlips made =
                    single_slips(text, concatenated(letters, names_in_an_answer(own, step, *solution[i])));
                audit.left_out += made.left_out;
                try_all(made.slips);
            }
        }
    }
}

}  // namespace

Names names_in_an_answer(const Exercise& exercise, const ExerciseStep& step, const StepSolution& solution) {
    if (step.task.stands_alone) return {"A", "B", "true", "false"};
    if (step.task.answer == Task::Answer::regex || (exercise.given.is_regex() && !step.task.is_regular()))
        return {"*", "|"};
    for (const Value& value : {step.task.has_a_language() ? solution.yielded() : Value(), exercise.given}) {
        if (value.is_finite_automaton()) return value.finite_automaton().names(value.finite_automaton().all_states());
    }
    if (exercise.given.is_regex()) return {};
    return exercise.given.is_grammar() ? exercise.given.grammar().nonterminals
                                       : stack_symbols_of(exercise.given.automaton());
}

void audit_exercise(const Exercise& exercise, const std::string& seed, const ForEach& for_each, Audit& audit) {
    Random random(stable_hash(seed));
    const Message label = exercise.student ? "variant"_message.with("id", exercise.student->id) : Message{};
    for (const Exercise& problem : exercise.parts()) audit_problem(problem, label, random, for_each, audit);
    if (exercise.problems.empty()) return;
    const Solution whole = solve_where_possible(exercise);
    grade_solution(exercise, whole, answer_sections(exercise, whole), label, audit);
}

}  // namespace cfgrade
