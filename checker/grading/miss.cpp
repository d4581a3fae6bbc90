#include "checker/grading/miss.hpp"

#include <utility>

#include "checker/feedback/several_slips.hpp"
#include "checker/forms/properties.hpp"
#include "checker/grading/near_miss.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

bool has_all(const Names& properties, const Grammar& grammar, const Standard& standard) {
    return all_of(properties, [&](const std::string& name) {
        return check_property(name, grammar, standard.exercise.conventions).holds();
    });
}

/// A repair that meets all the requirements can be offered. One that keeps those that are met still earns the points.
/// `terms` has all of them. Returns the repair, if there is one, and how near it shows the answer to be.
template <class Answer, class Terms>
auto best_repair(Referee& referee, const Answer* source, const Answer& answer, Terms terms, const Names& met) {
    auto repair = find_repair(referee, answer, terms);
    if (std::exchange(terms.properties, met) != met && !repair) repair = find_repair(referee, answer, terms);
    const double near = repair ? nearness(referee, source, answer, *repair) : 0;
    const auto slips = near < 1 ? mend_several_slips(referee, answer, terms) : std::nullopt;
    const double by_the_slips = slips ? nearness(referee, source, answer, *slips) : 0;
    return by_the_slips > near ? std::pair(slips, by_the_slips) : std::pair(repair, near);
}

double mend_grammar(const Standard& standard, const Judgement& judgement, Referee& referee, Remedy& remedy) {
    const Grammar &answer = judgement.answer.grammar, *source = standard.source();
    const Names& required = standard.step.require;
    double by_the_mistake = 0;
    if (source != nullptr) remedy.diagnosis = diagnose(referee, *source, answer);
    // Undoing the mistake is the repair that the student would think of, though the empty word may need a new start.
    if (remedy.diagnosis && remedy.diagnosis->repair) {
        const Repair& natural = *remedy.diagnosis->repair;
        const Grammar mended = repaired(answer, natural);
        const bool keeps_the_form = has_all(judgement.met, mended, standard);
        if (keeps_the_form && is_one_slip(*source, answer, natural))
            by_the_mistake = 1;
        else if (keeps_the_form || remedy.diagnosis->mistake.name == "lost-epsilon")
            by_the_mistake = nearness(referee, source, answer, natural);
        remedy.meets_all = has_all(required, mended, standard);
        if (remedy.meets_all) remedy.repair = natural;
        if (by_the_mistake == 1 && (remedy.meets_all || natural.add[0].body.empty())) return 1;
    }
    const auto [repair, near] = best_repair(
        referee, source, answer, RepairTerms{required, standard.exercise.conventions, source}, judgement.met);
    if (!remedy.repair && repair) {
        remedy.repair = repair;
        remedy.meets_all = has_all(required, repaired(answer, *repair), standard);
    }
    return std::max(by_the_mistake, near);
}

double mend_automaton(const Standard& standard, const Judgement& judgement, const Automaton& answer, Referee& referee,
                      Remedy& remedy) {
    const AutomatonRepairTerms terms{standard.step.require, standard.source(), standard.source_automaton()};
    const auto [repair, near] = best_repair(referee, standard.source_automaton(), answer, terms, judgement.met);
    if (!repair) return 0;
    remedy.automaton_repair = repair;
    const Automaton mended = repaired(answer, *repair);
    remedy.meets_all = all_of(terms.properties, [&](auto& name) { return check_property(name, mended).holds(); });
    return near;
}

/// How near the answer is to `language`.
double mend(const Standard& standard, const Judgement& judgement, const Automaton* automaton, const Language& language,
            const Witness& witness, Remedy& remedy) {
    const Exercise& exercise = standard.exercise;
    const Language& answer = judgement.answer;
    Names terminals = concatenated(exercise.terminals, exercise.marks ? Names{reversal_mark} : Names{});
    for (const std::string& name : joint_alphabet(language.grammar, answer.grammar)) add_once(terminals, name);
    const bool is_too_large = (automaton == nullptr && answer.grammar.rules.size() > limits::repaired_rules) ||
                              (language.key == nullptr && language.grammar.rules.size() > limits::repaired_rules);
    if (is_too_large || (answer.marks && !exercise.marks)) return 0;

    Referee referee({language, terminals, exercise.marks, comparison_for(exercise)}, answer, witness);
    if (accepts_everything(referee, answer)) return 0;
    const double near = automaton != nullptr ? mend_automaton(standard, judgement, *automaton, referee, remedy)
                                             : mend_grammar(standard, judgement, referee, remedy);
    remedy.is_small = near > 0;
    // One look at it would have shown that it derives nothing.
    const bool has_no_word = automaton == nullptr && !generating(answer.grammar).contains(answer.grammar.start);
    // In a transformation the work is the new form, which a finite answer can show too.
    const bool has_a_form = automaton == nullptr
                                ? !standard.step.require.empty()
                                : contains(judgement.met, "top-down") || contains(judgement.met, "bottom-up");
    const bool is_transforming = standard.source() != nullptr && has_a_form;
    if (near > 0 && !is_transforming && is_a_list_of_words(referee, answer, automaton)) return 0;
    return has_no_word ? std::min(near, wider_miss) : near;
}

}  // namespace

void measure_the_miss(const Standard& standard, const Automaton* automaton, Judgement& judgement) {
    const std::optional<Language>& earlier = standard.nearly_right;
    const Verdict with_earlier =
        earlier ? compare(*earlier, judgement.answer, comparison_for(standard.exercise)) : Verdict{};
    judgement.follows_earlier_step = with_earlier.passes();
    if (judgement.follows_earlier_step) return;
    try {
        judgement.nearness =
            mend(standard, judgement, automaton, standard.target, judgement.verdict.witness, judgement.remedy);
        if (judgement.nearness == 1 || !earlier || with_earlier.kind != Verdict::Kind::different) return;
        // The earlier slip has been paid for, so only what is new in this step counts.
        Remedy not_shown;
        judgement.nearness = std::max(judgement.nearness,
                                      mend(standard, judgement, automaton, *earlier, with_earlier.witness, not_shown));
    } catch (const TooLarge&) {
        // A changed automaton has no grammar within the limits. That is no fault of the answer's.
    }
}

}  // namespace cfgrade
