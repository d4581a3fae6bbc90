// Two different leftmost derivations of one word, which the student chooses.
#include "checker/forms/unambiguity.hpp"
#include "checker/language/parser.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/attempts.hpp"
#include "checker/traces/derivation_credit.hpp"
#include "checker/traces/derivations.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

TraceCheck check_pair(const Grammar& grammar, const TypedDerivation& one, const TypedDerivation& other) {
    TraceCheck check;
    const Derivation first = follow_derivation(grammar, one, true, check);
    const Derivation second = follow_derivation(grammar, other, true, check);
    if (check.fault) return check;
    if (first.forms.back() != second.forms.back()) {
        check.fault = {other.steps.back().at,
                       "derivations-of-two-words"_message.with("first", slot::Word{names_of(first.forms.back())})
                           .with("second", slot::Word{names_of(second.forms.back())})};
    } else if (first.rules == second.rules) {
        check.fault = {other.steps.front().at, "derivations-alike"_message};
    }
    return check;
}

/// Whether the faulty derivation takes a step that is right by itself and that the right one does not take.
bool goes_another_way(const Grammar& grammar, const TypedDerivation& faulty, const Derivation& right) {
    TraceCheck unused;
    const std::vector<int> rules = follow_derivation(grammar, faulty, true, unused).rules;
    if (rules != subrange(right.rules, 0, rules.size())) return true;
    const std::set<Form> forms(right.forms.begin(), right.forms.end());
    // The slip may come before the ways part, and one strange form is the slip itself.
    return filtered(faulty.steps, [&](const TypedStep& step) {
               return step.form && !forms.contains(*step.form);
           }).size() > 1;
}

/// Any word has one derivation. So the credit is that of the second, if the first is right, their word has two trees,
/// and the second goes another way.
TraceCredit pair_credit(const Grammar& grammar, const TypedDerivation& first, const TypedDerivation& second) {
    TraceCheck check;
    const Derivation right = follow_derivation(grammar, first, true, check);
    if (check.fault || !goes_another_way(grammar, second, right)) return {};
    const Word word = names_of(right.forms.back());
    const Parser parser(Language{grammar});
    try {
        Budget budget(budgets::witness_tree);
        const auto trees = parser.two_trees(parser.grammar().letters_of(word), budget);
        return trees ? derivation_credit(grammar, second, word, trees->first, true) : TraceCredit{};
    } catch (const BudgetExhausted&) {
        return {};
    }
}

TraceCheck check_ambiguity(const TraceTask& task) {
    const std::vector<TypedDerivation> typed = read_derivations(task, {.count = 2});
    if (typed.size() < 2) throw InputError("second-derivation-missing"_message);
    TraceCheck check =
        check_last_attempt(typed.size() - 1, {"guess-last-pair"_message, "keep-one-pair"_message},
                           [&](std::size_t i) { return check_pair(task.grammar(), typed[i], typed[i + 1]); });
    if (!check.fault) return check;
    const TypedDerivation &one = typed[typed.size() - 2], &other = typed.back();
    check.credit = pair_credit(task.grammar(), one, other);
    if (check.credit.share == 0) check.credit = pair_credit(task.grammar(), other, one);
    return check;
}

void require_ambiguity(const Exercise& exercise, const ExerciseStep& /*step*/) {
    if (is_provably_unambiguous(exercise.grammar.value())) throw SetupError("the grammar is unambiguous");
}

}  // namespace

TaskChecker ambiguity_checker() {
    return {{.name = "ambiguity", .needs = Task::Needs::grammar},
            [](const Submission& submission, StepGrade& grade) { grade_trace(submission, check_ambiguity, grade); },
            require_ambiguity};
}

}  // namespace cfgrade
