#pragma once

#include "checker/feedback/explanation.hpp"
#include "checker/forms/evidence.hpp"
#include "model/answer/reading.hpp"

namespace cfgrade {

/// What a step's grammar or automaton is measured against.
struct Standard {
    const Exercise& exercise;
    const ExerciseStep& step;
    const Language& target;
    /// The given grammar, if students see one, and the earlier answers that earned something.
    std::vector<const Grammar*> sources;
    /// Likewise.
    std::vector<const Automaton*> source_automata;
    /// The last of those answers, if its language is wrong.
    const std::optional<Language>& nearly_right;
    std::vector<const FiniteAutomaton*> source_finite_automata = {};

    /// What the student transformed in this step; null if nothing.
    [[nodiscard]] const Grammar* source() const { return sources.empty() ? nullptr : sources.back(); }
    [[nodiscard]] const Automaton* source_automaton() const {
        return source_automata.empty() ? nullptr : source_automata.back();
    }
};

struct CheckedProperty {
    std::string name;
    bool is_required;  ///< and not only advised
    Evidence evidence;
};

/// The facts about an answer, before any are explained, scored or kept from the student.
struct Judgement {
    Language answer;
    Verdict verdict;
    std::vector<CheckedProperty> properties = {};
    Names met = {};                     ///< the requirements that hold
    bool follows_earlier_step = false;  ///< its language is wrong, but is that of the step before
    Remedy remedy = {};
    double nearness = 0;   ///< of a wrong language, as a part of the exercise's `near-miss`
    double work_done = 1;  ///< what the shares count for where a requirement is missed

    [[nodiscard]] bool keeps_the_language() const { return verdict.passes() || follows_earlier_step || nearness > 0; }
};

/// `reading` holds a grammar, an automaton or an expression. Throws InputError or TooLarge if that is past a limit.
Judgement judge(const Standard& standard, const Reading& reading);

}  // namespace cfgrade
