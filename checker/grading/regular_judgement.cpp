#include "checker/grading/regular_judgement.hpp"

#include "checker/feedback/regular_mistakes.hpp"
#include "checker/forms/finite_properties.hpp"
#include "checker/grading/near_miss.hpp"
#include "checker/grading/progress.hpp"
#include "checker/language/regular_comparison.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/minimisation.hpp"
#include "model/regular/operations.hpp"

namespace cfgrade {
namespace {

constexpr double little_effort = 0.05;

/// All words, a few listed ones, or a given language as it is.
bool shows_no_work(const Standard& standard, const Value& answer, const FiniteAutomaton& automaton) {
    for (const Value* operand : {&standard.exercise.given, &standard.exercise.second}) {
        if (standard.step.operation != LanguageOperation::none && operand->is_regular() &&
            compare(finite_automaton_of(*operand).value(), automaton, little_effort).passes())
            return true;
    }
    if (answer.is_finite_automaton()) return automaton.size() < 2;
    const Regex::Nodes& nodes = answer.regex().nodes;
    const bool repeats = any_of(nodes, [](const Regex::Node& node) {
        return node.kind == Regex::Kind::star || node.kind == Regex::Kind::plus;
    });
    const FiniteAutomaton all_words = complement({automaton.letters, {{"q"}}, {0}});
    return repeats ? compare(all_words, automaton, little_effort).passes()
                   : nodes.back().kind == Regex::Kind::alternation;
}

/// Padding is no work, so an automaton counts for no more than the minimal one.
double nearness_by(const RegularRepair& repair) {
    const Value& mended = repair.mended;
    std::size_t size = mended.is_regex()
                           ? mended.regex().size()
                           : mended.finite_automaton().states.size() + mended.finite_automaton().moves.size();
    if (repair.edits == 1) return size > 2 ? 1 : 0;
    const FiniteAutomaton least = minimal_automaton(finite_automaton_of(mended).value());
    size = std::min(size, least.states.size() + least.moves.size());
    return 6 * repair.edits <= size ? 1 : 3 * repair.edits <= size ? wider_miss : 0;
}

/// Without a state that only the slip had named.
FiniteAutomaton without_slipped_names(const FiniteAutomaton& mended, const FiniteAutomaton& answer) {
    const auto named_in = [](const FiniteAutomaton& automaton) {
        std::set<int> named(automaton.starts.begin(), automaton.starts.end());
        for (const Transition& move : automaton.moves) named.insert({move.from, move.to});
        return named;
    };
    const std::set<int> before = named_in(answer), after = named_in(mended);
    return restricted_to(mended, filtered(mended.all_states(),
                                          [&](int state) { return after.contains(state) || !before.contains(state); }));
}

std::optional<Mistake> classic_mistake_of(const Standard& standard, const FiniteAutomaton& answer) {
    for (const MistakenResult& each : classic_mistakes_in(standard.exercise, standard.step)) {
        if (compare(each.automaton, answer, little_effort).passes()) return each.mistake;
    }
    return std::nullopt;
}

void measure_the_regular_miss(const Standard& standard, const Value& answer, Judgement& judgement) {
    const FiniteAutomaton& automaton = *judgement.answer.finite;
    const std::optional<Language>& earlier = standard.nearly_right;
    judgement.follows_earlier_step =
        earlier && compare(*earlier, judgement.answer, comparison_for(standard.exercise)).passes();
    if (judgement.follows_earlier_step || shows_no_work(standard, answer, automaton)) return;
    const auto meets_all = [&](const Value& mended) {
        if (mended.is_regex()) return true;
        const FiniteAutomaton meant = without_slipped_names(mended.finite_automaton(), answer.finite_automaton());
        return all_of(standard.step.require, [&](const std::string& name) {
            return check_finite_property(name, meant, standard.step.most_states).holds();
        });
    };
    Remedy& remedy = judgement.remedy;
    try {
        remedy.regular_repair = find_regular_repair(standard.target, answer, meets_all);
        if (remedy.regular_repair) judgement.nearness = nearness_by(*remedy.regular_repair);
        remedy.is_small = judgement.nearness > 0;
        // An automaton that accepts nothing may come from a mistake, but as well from no thought at all.
        if (!trimmed(automaton).finals().empty()) remedy.regular_mistake = classic_mistake_of(standard, automaton);
        if (remedy.regular_mistake) judgement.nearness = 1;
        // The earlier slip has been paid for, so only what is new in this step counts.
        const auto beyond =
            earlier && judgement.nearness < 1 ? find_regular_repair(*earlier, answer, meets_all) : std::nullopt;
        if (beyond) judgement.nearness = std::max(judgement.nearness, nearness_by(*beyond));
    } catch (const TooLarge&) {
        // The witness stands without it.
    }
}

}  // namespace

Judgement judge_regular(const Standard& standard, const Value& answer) {
    Judgement judgement{language_of(answer, {}), {}};
    judgement.verdict = compare(standard.target, judgement.answer, comparison_for(standard.exercise));
    const bool has_a_digest = standard.target.key != nullptr && standard.target.key->digest;
    if (judgement.verdict.kind == Verdict::Kind::different || (has_a_digest && !judgement.verdict.passes()))
        measure_the_regular_miss(standard, answer, judgement);
    const std::optional<RegularRepair>& repair = judgement.remedy.regular_repair;
    // The repaired answer knows all the words that a key lacks.
    if (repair && has_a_digest && !judgement.verdict.witness.is_shortest)
        judgement.verdict = compare(finite_automaton_of(repair->mended).value(), *judgement.answer.finite);
    if (answer.is_regex()) return judgement;

    const ExerciseStep& step = standard.step;
    // A slip that also leaves a move out, or makes two states alike, is charged once.
    const FiniteAutomaton mended =
        repair && judgement.remedy.is_small
            ? without_slipped_names(repair->mended.finite_automaton(), answer.finite_automaton())
            : answer.finite_automaton();
    for (const std::string& name : concatenated(step.require, without(step.advise, step.require))) {
        Evidence evidence = check_finite_property(name, answer.finite_automaton(), step.most_states);
        if (!evidence.holds() && repair && check_finite_property(name, mended, step.most_states).holds()) evidence = {};
        if (contains(step.require, name) && evidence.holds()) judgement.met.push_back(name);
        judgement.properties.push_back({name, contains(step.require, name), std::move(evidence)});
    }
    if (judgement.met.size() == step.require.size()) return judgement;
    for (const FiniteAutomaton* source : standard.source_finite_automata)
        judgement.work_done = std::min(judgement.work_done, work_done(*source, mended, step));
    return judgement;
}

}  // namespace cfgrade
