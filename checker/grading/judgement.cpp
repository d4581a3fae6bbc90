#include "checker/grading/judgement.hpp"

#include "checker/feedback/change_size.hpp"
#include "checker/forms/properties.hpp"
#include "checker/grading/miss.hpp"
#include "checker/grading/progress.hpp"
#include "checker/grading/regular_judgement.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

Language language_of_answer(const Exercise& exercise, const Reading& reading) {
    if (reading.value.is_grammar()) return language_of(reading.value.grammar(), exercise.marks);
    const Automaton& automaton = reading.value.automaton();
    if (can_flip(automaton) && automaton.flips > exercise.marks.value_or(0))
        throw InputError(exercise.marks ? "too-many-flips"_message.with("count", *exercise.marks)
                                        : "no-flips-allowed"_message);
    return language_of(automaton);
}

/// Nonterminals that derive only ε and that the student brought in, as Q in A → BQ for the unit rule A → B.
Names own_padding(const Standard& standard, const Reading& reading) {
    if (!reading.value.is_grammar() || standard.sources.empty() || standard.step.require.empty()) return {};
    const Names padding = padding_of(reading.value.grammar());
    const auto has_some = [](const Grammar* source) { return !padding_of(*source).empty(); };
    return padding.empty() || any_of(standard.sources, has_some) ? Names{} : padding;
}

/// The violations that the task has too and that the padding only hides.
Evidence hidden_violations(const std::string& name, const Standard& standard, const Grammar& answer,
                           const Names& padding) {
    const Conventions& conventions = standard.exercise.conventions;
    if (check_property(name, *standard.source(), conventions).holds()) return {};
    Evidence evidence = check_property(name, without_padding(answer, padding), conventions);
    for (Violation& violation : evidence.violations)
        violation.message = "hidden-by-padding"_message.with("names", padding).with("fault", violation.message);
    return evidence;
}

void check_properties(const Standard& standard, const Reading& reading, const Names& padding, Judgement& judgement) {
    Names names = standard.step.require;
    for (const std::string& name : standard.step.advise) add_once(names, name);
    for (const std::string& name : names) {
        const bool is_required = contains(standard.step.require, name);
        Evidence evidence = reading.value.is_grammar()
                                ? check_property(name, reading.value.grammar(), standard.exercise.conventions)
                                : check_property(name, reading.value.automaton());
        if (is_required && evidence.holds() && !padding.empty()) {
            Evidence hidden = hidden_violations(name, standard, reading.value.grammar(), padding);
            if (!hidden.holds()) evidence = std::move(hidden);
        }
        if (is_required && evidence.holds()) judgement.met.push_back(name);
        judgement.properties.push_back({name, is_required, std::move(evidence)});
    }
}

/// Whether all that the repair does is to give rules that the answer has but for one symbol.
bool mends_typos(const Grammar& answer, const Repair& repair) {
    return repair.remove.size() <= repair.add.size() && all_of(repair.add, [&](const Rule& added) {
               return any_of(repair.remove.empty() ? answer.rules : repair.remove,
                             [&](const Rule& own) { return distance(own, added) == 1; });
           });
}

/// Against the task and each earlier step, so that one piece of work earns only once.
double least_work_done(const Standard& standard, const Reading& reading, const Names& padding, const Remedy& remedy) {
    const Names& required = standard.step.require;
    double least = 1;
    if (reading.value.is_automaton()) {
        for (const Automaton* source : standard.source_automata)
            least = std::min(least, work_done(*source, reading.value.automaton(), required));
        return least;
    }
    // A typo neither does work nor undoes any, though it may break a cycle, or cut many symbols off.
    const Grammar& typed = reading.value.grammar();
    const bool has_typos = remedy.repair && mends_typos(typed, *remedy.repair);
    const Grammar answer = without_padding(has_typos ? repaired(typed, remedy.repair.value()) : typed, padding);
    for (const Grammar* source : standard.sources)
        least = std::min(least, work_done(*source, answer, required, standard.exercise.conventions));
    return least;
}

}  // namespace

Judgement judge(const Standard& standard, const Reading& reading) {
    if (reading.value.is_regular()) return judge_regular(standard, reading.value);
    Judgement judgement{language_of_answer(standard.exercise, reading), {}};
    judgement.verdict = compare(standard.target, judgement.answer, comparison_for(standard.exercise));
    const Names padding = own_padding(standard, reading);
    check_properties(standard, reading, padding, judgement);
    if (judgement.verdict.kind == Verdict::Kind::different)
        measure_the_miss(standard, reading.value.as<Automaton>(), judgement);
    if (judgement.keeps_the_language() && judgement.met.size() < standard.step.require.size())
        judgement.work_done = least_work_done(standard, reading, padding, judgement.remedy);
    return judgement;
}

}  // namespace cfgrade
