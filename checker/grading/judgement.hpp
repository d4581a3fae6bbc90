#pragma once

#include "checker/feedback/repair.hpp"
#include "checker/forms/evidence.hpp"
#include "model/notation/reading.hpp"

namespace cfgrade {

/// What a step's grammar or automaton is measured against.
struct Standard {
    const Exercise& exercise;
    const ExerciseStep& step;
    const Language& target;
    /// The given grammar, if students see one, and the earlier answers that earned something.
    std::vector<const Grammar*> sources;
    /// The last of those answers, if its language is wrong.
    const std::optional<Language>& nearly_right;

    /// What the student transformed in this step; null if nothing.
    [[nodiscard]] const Grammar* source() const { return sources.empty() ? nullptr : sources.back(); }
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
    std::optional<Repair> repair = {};  ///< of the language, keeping what is met
    bool repair_meets_all = false;
    bool is_near_miss = false;
    bool has_done_the_work = true;

    [[nodiscard]] bool keeps_the_language() const { return verdict.passes() || follows_earlier_step || is_near_miss; }
};

/// `reading` holds a grammar or an automaton. Throws InputError or TooLarge if that is past a limit.
Judgement judge(const Standard& standard, const Reading& reading);

}  // namespace cfgrade
