#include "checker/grading/judgement.hpp"

#include "checker/forms/properties.hpp"
#include "checker/grading/fairness.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

Language language_of_answer(const Exercise& exercise, const Reading& reading) {
    if (reading.grammar) return language_of(*reading.grammar, exercise.marks);
    const Automaton& automaton = reading.automaton.value();
    if (can_flip(automaton) && automaton.flips > exercise.marks.value_or(0))
        throw InputError(exercise.marks ? "too-many-flips"_message.with("count", *exercise.marks)
                                        : "no-flips-allowed"_message);
    return language_of(automaton);
}

void check_properties(const Standard& standard, const Reading& reading, Judgement& judgement) {
    Names names = standard.step.require;
    for (const std::string& name : standard.step.advise) add_once(names, name);
    for (const std::string& name : names) {
        const bool is_required = contains(standard.step.require, name);
        Evidence evidence = reading.grammar ? check_property(name, *reading.grammar, standard.exercise.conventions)
                                            : check_property(name, reading.automaton.value());
        if (is_required && evidence.holds()) judgement.met.push_back(name);
        judgement.properties.push_back({name, is_required, std::move(evidence)});
    }
}

/// For a grammar with the wrong language.
void measure_the_miss(const Standard& standard, Judgement& judgement) {
    const Exercise& exercise = standard.exercise;
    const Language& answer = judgement.answer;
    const CompareOptions options = comparison_for(exercise);
    const std::optional<Language>& earlier = standard.nearly_right;
    const Verdict with_earlier = earlier ? compare(*earlier, answer, options) : Verdict{};
    judgement.follows_earlier_step = with_earlier.passes();
    if (judgement.follows_earlier_step || answer.marks) return;

    const auto mend = [&](const Language& language, const Names& properties, const Witness& witness) {
        return find_repair({language, exercise.terminals, properties, exercise.conventions, options}, answer.grammar,
                           witness);
    };
    judgement.repair = mend(standard.target, standard.step.require, judgement.verdict.witness);
    judgement.repair_meets_all = judgement.repair.has_value();
    if (!judgement.repair && judgement.met.size() < standard.step.require.size())
        judgement.repair = mend(standard.target, judgement.met, judgement.verdict.witness);

    std::optional<Repair> nearest = judgement.repair;
    if (!nearest && earlier && with_earlier.kind == Verdict::Kind::different)
        nearest = mend(*earlier, judgement.met, with_earlier.witness);
    judgement.is_near_miss =
        nearest && exercise.near_miss > 0 && is_near_miss(standard.source(), answer.grammar, *nearest);
}

bool has_done_the_work(const Standard& standard, const Reading& reading) {
    const Exercise& exercise = standard.exercise;
    if (const auto& grammar = reading.grammar) {
        return all_of(standard.sources, [&](const Grammar* source) {
            return makes_progress(*source, *grammar, standard.step.require, exercise.conventions);
        });
    }
    if (!exercise.automaton || exercise.has_secret_reference()) return true;
    const Names work = filtered(standard.step.require, [&](const std::string& name) {
        return !check_property(name, *exercise.automaton).holds();
    });
    return work.empty() || any_of(work, [&](const std::string& name) {
               return check_property(name, reading.automaton.value()).holds();
           });
}

}  // namespace

Judgement judge(const Standard& standard, const Reading& reading) {
    Judgement judgement{language_of_answer(standard.exercise, reading), {}};
    judgement.verdict = compare(standard.target, judgement.answer, comparison_for(standard.exercise));
    check_properties(standard, reading, judgement);
    if (judgement.verdict.kind == Verdict::Kind::different && reading.grammar) measure_the_miss(standard, judgement);
    if (judgement.keeps_the_language() && judgement.met.size() < standard.step.require.size())
        judgement.has_done_the_work = has_done_the_work(standard, reading);
    return judgement;
}

}  // namespace cfgrade
