#include "checker/grading/language_steps.hpp"

#include "checker/grading/asks.hpp"
#include "checker/grading/findings.hpp"
#include "checker/grading/scoring.hpp"
#include "checker/language/compare.hpp"
#include "model/containers.hpp"
#include "model/regular/operations.hpp"

namespace cfgrade {

LanguageSteps::LanguageSteps(const Exercise& exercise) : exercise_(&exercise) {
    Chain& plain = chains_[LanguageOperation::none] = {language_of(exercise)};
    if (const auto* given = exercise.shown<FiniteAutomaton>()) plain.finite_automata.push_back(*given);
}

LanguageSteps::Chain& LanguageSteps::chain_of(LanguageOperation operation) {
    if (!chains_.contains(operation)) chains_[operation] = {language_of(result_of(operation, *exercise_), {})};
    return chains_.at(operation);
}

void LanguageSteps::take_over(const ExerciseStep& step, const FiniteAutomaton& automaton) {
    const ExerciseStep* source =
        first_where(exercise_->steps, [&](const ExerciseStep& each) { return each.id == step.of; });
    Chain& chain = chain_of(source != nullptr ? source->operation : LanguageOperation::none);
    chain.finite_automata.push_back(automaton);
    const Language language = language_of(Value(automaton), {});
    chain.nearly_right = compare(chain.target, language).passes() ? std::nullopt : std::optional(language);
}

std::vector<const Grammar*> LanguageSteps::sources() const {
    std::vector<const Grammar*> all;
    if (const auto* given = exercise_->shown<Grammar>()) all.push_back(given);
    for (const Grammar& grammar : credited_) all.push_back(&grammar);
    return all;
}

std::vector<const Automaton*> LanguageSteps::source_automata() const {
    std::vector<const Automaton*> all;
    if (const auto* given = exercise_->shown<Automaton>()) all.push_back(given);
    for (const Automaton& automaton : credited_automata_) all.push_back(&automaton);
    return all;
}

void LanguageSteps::grade(const ExerciseStep& step, const Reading& reading, StepGrade& grade) {
    Chain& chain = chain_of(step.operation);
    const Standard standard{*exercise_,
                            step,
                            chain.target,
                            sources(),
                            source_automata(),
                            chain.nearly_right,
                            mapped(chain.finite_automata, [](const FiniteAutomaton& each) { return &each; })};
    const Judgement judgement = judge(standard, reading);
    add_findings(standard, reading, judgement, grade);
    const bool has_credit = add_score(standard, judgement, grade);
    grade_asks(step, reading, standard.sources, has_credit, *exercise_, grade);
    if (!has_credit) return;
    if (reading.value.is_grammar()) credited_.push_back(judgement.answer.grammar);
    if (reading.value.is_automaton()) credited_automata_.push_back(reading.value.automaton());
    if (reading.value.is_finite_automaton()) chain.finite_automata.push_back(reading.value.finite_automaton());
    chain.nearly_right = judgement.verdict.passes() ? std::nullopt : std::optional(judgement.answer);
}

void LanguageSteps::grade_asks_alone(const ExerciseStep& step, const Reading& reading, StepGrade& grade) const {
    if (step.ask.empty() || reading.stated.empty()) return;
    for (const std::string& name : concatenated({"language"}, step.require))
        grade.parts.push_back({name, step.weight(name), 0});
    grade_asks(step, reading, sources(), false, *exercise_, grade);
}

}  // namespace cfgrade
