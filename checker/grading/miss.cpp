#include "checker/grading/miss.hpp"

#include "checker/feedback/several_slips.hpp"
#include "checker/forms/properties.hpp"
#include "checker/grading/near_miss.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

/// A repair that meets all the requirements can be offered. One that keeps those that are met still earns the points.
template <class Find>
auto best_repair(const Standard& standard, const Judgement& judgement, Remedy& remedy, Find find) {
    auto repair = find(standard.step.require);
    remedy.meets_all = repair.has_value();
    return repair || judgement.met.size() == standard.step.require.size() ? repair : find(judgement.met);
}

double mend_grammar(const Standard& standard, const Judgement& judgement, Referee& referee, Remedy& remedy) {
    const Grammar& answer = judgement.answer.grammar;
    const Conventions& conventions = standard.exercise.conventions;
    const auto keeps = [&](const Repair& repair, const Names& properties) {
        const Grammar mended = repaired(answer, repair);
        return all_of(properties, [&](auto& name) { return check_property(name, mended, conventions).holds(); });
    };
    double by_the_mistake = 0;
    if (standard.source() != nullptr) remedy.diagnosis = diagnose(referee, *standard.source(), answer);
    // Undoing the mistake is the repair that the student would think of, though the empty word may need a new start.
    if (remedy.diagnosis && remedy.diagnosis->repair) {
        const Repair& natural = *remedy.diagnosis->repair;
        if (keeps(natural, judgement.met) || remedy.diagnosis->mistake.name == "lost-epsilon")
            by_the_mistake = nearness(referee, standard.source(), answer, natural);
        if (keeps(natural, judgement.met) && is_one_slip(*standard.source(), answer, natural)) by_the_mistake = 1;
        remedy.meets_all = keeps(natural, standard.step.require);
        if (remedy.meets_all) remedy.repair = natural;
        if (by_the_mistake == 1 && (remedy.meets_all || natural.add[0].body.empty())) return 1;
    }
    Remedy searched;
    searched.repair = best_repair(standard, judgement, searched, [&](const Names& properties) {
        return find_repair(referee, answer, {properties, conventions, standard.source()});
    });
    double by_the_search = searched.repair ? nearness(referee, standard.source(), answer, *searched.repair) : 0;
    if (std::max(by_the_mistake, by_the_search) < 1) {
        const auto slips = mend_several_slips(referee, answer, {judgement.met, conventions, standard.source()});
        if (const double near = slips ? nearness(referee, standard.source(), answer, *slips) : 0;
            near > by_the_search) {
            searched = {.repair = slips, .meets_all = keeps(slips.value(), standard.step.require)};
            by_the_search = near;
        }
    }
    if (!remedy.repair && searched.repair) remedy = {remedy.diagnosis, searched.repair, {}, searched.meets_all};
    return std::max(by_the_mistake, by_the_search);
}

double mend_automaton(const Standard& standard, const Judgement& judgement, const Automaton& answer, Referee& referee,
                      Remedy& remedy) {
    remedy.automaton_repair = best_repair(standard, judgement, remedy, [&](const Names& properties) {
        return find_repair(referee, answer, {properties, standard.source(), standard.source_automaton()});
    });
    const auto nearness_of = [&](const std::optional<AutomatonRepair>& repair) {
        return repair ? nearness(referee, standard.source_automaton(), answer, *repair) : 0;
    };
    const double near = nearness_of(remedy.automaton_repair);
    if (near > 0) return near;
    const auto slips =
        mend_several_slips(referee, answer, {judgement.met, standard.source(), standard.source_automaton()});
    const double by_the_slips = nearness_of(slips);
    if (by_the_slips > 0) {
        remedy.automaton_repair = slips;
        const Automaton mended = repaired(answer, slips.value());
        remedy.meets_all =
            all_of(standard.step.require, [&](auto& name) { return check_property(name, mended).holds(); });
    }
    return by_the_slips;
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
    const bool is_transforming = automaton == nullptr && standard.source() != nullptr && !standard.step.require.empty();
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
