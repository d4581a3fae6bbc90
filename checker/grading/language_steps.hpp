#pragma once

#include <deque>

#include "checker/grading/grade.hpp"
#include "model/answer/reading.hpp"

namespace cfgrade {

/// Grades the steps whose answer is a grammar, an automaton or an expression, in order, remembering the earlier ones.
class LanguageSteps {
public:
    /// Throws InputError or TooLarge if the exercise has no usable language.
    explicit LanguageSteps(const Exercise& exercise);

    /// `reading` holds one of those. Throws InputError or TooLarge if that is past a limit.
    void grade(const ExerciseStep& step, const Reading& reading, StepGrade& grade);
    /// The sets that a step asks for still count where its grammar is missing or unreadable.
    void grade_asks_alone(const ExerciseStep& step, const Reading& reading, StepGrade& grade) const;

    /// A later step may follow from an automaton that has earned something in a step of another kind.
    void take_over(const ExerciseStep& step, const FiniteAutomaton& automaton);

    [[nodiscard]] const Exercise& exercise() const { return *exercise_; }

private:
    /// The given grammar, if students see one, and the earlier answers that earned something.
    [[nodiscard]] std::vector<const Grammar*> sources() const;
    [[nodiscard]] std::vector<const Automaton*> source_automata() const;

    /// The steps that ask for one language.
    struct Chain {
        Language target;
        std::optional<Language> nearly_right = {};         ///< the last credited answer, if its language is wrong
        std::deque<FiniteAutomaton> finite_automata = {};  ///< that are given or have earned something
    };

    Chain& chain_of(LanguageOperation operation);

    const Exercise* exercise_;
    std::map<LanguageOperation, Chain> chains_;

    std::deque<Grammar> credited_;
    std::deque<Automaton> credited_automata_;
};

}  // namespace cfgrade
