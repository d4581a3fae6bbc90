#include "checker/decisions/questions.hpp"

#include "checker/decisions/evidence.hpp"
#include "checker/forms/determinism.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/operations.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

/// A "no" needs two trees, so it is not enough that some word must have them.
std::optional<bool> is_unambiguous(const Exercise& exercise) {
    const Evidence evidence = check_unambiguous(exercise.given.grammar(), exercise.conventions);
    if (evidence.holds() ? evidence.checked_length.has_value() : !evidence.violations[0].ambiguity) return std::nullopt;
    return evidence.holds();
}

std::optional<bool> is_ll1(const Exercise& exercise) {
    return check_ll1(exercise.given.grammar(), exercise.conventions).holds();
}

std::optional<bool> is_deterministic(const Exercise& exercise) {
    return check_deterministic(exercise.given.automaton()).holds();
}

std::optional<bool> is_empty(const Exercise& exercise) {
    const Grammar& grammar = exercise.given.grammar();
    return !generating(grammar).contains(grammar.start);
}

std::optional<bool> is_finite(const Exercise& exercise) { return has_finite_language(exercise.given.grammar()); }

std::optional<bool> are_equivalent(const Exercise& exercise) {
    const RegularDifference difference =
        difference_between(finite_automaton_of(exercise.given).value(), finite_automaton_of(exercise.second).value());
    return difference.is_decided ? std::optional(difference.is_none()) : std::nullopt;
}

}  // namespace

const std::vector<Question>& questions() {
    using Needs = Task::Needs;
    static const std::vector<Question> table{
        {"unambiguous",
         Needs::grammar,
         {"unambiguous"_words, "ambiguous"_words},
         is_unambiguous,
         evidence_of_ambiguity()},
        {"ll1", Needs::grammar, {"ll1"_words, "not-ll1"_words}, is_ll1, evidence_of_a_conflict()},
        {"deterministic",
         Needs::automaton,
         {"deterministic"_words, "nondeterministic"_words},
         is_deterministic,
         evidence_of_rival_moves()},
        {"empty", Needs::grammar, {"empty-language"_words, "nonempty"_words}, is_empty, evidence_of_a_word()},
        {"finite", Needs::grammar, {"finite"_words, "infinite"_words}, is_finite, evidence_of_pumping()},
        {"equivalent",
         Needs::two_regular,
         {"equivalent"_words, "inequivalent"_words},
         are_equivalent,
         evidence_of_a_difference()},
    };
    return table;
}

const Question& question_of(const ExerciseStep& step) {
    return *first_where(questions(), [&](const Question& question) { return question.name == step.property; });
}

bool answer_to(const Exercise& exercise, const ExerciseStep& step) {
    if (exercise.given.is_grammar() && has_marks(exercise.given.grammar()))
        throw InputError("undecided-with-marks"_message);
    const std::optional<bool> answer = question_of(step).decide(exercise);
    if (!answer)
        throw InputError("undecidable-here"_message.with(
            "property", "keyword"_message.with("keyword", step.property)
                            .with("words", Message::of_family("question-title", step.property))));
    return *answer;
}

}  // namespace cfgrade
