#pragma once

#include "checker/decisions/evidence.hpp"
#include "checker/traces/trace_check.hpp"
#include "model/answer/yes_or_no.hpp"

namespace cfgrade {

/// A question of yes or no about a grammar or an automaton.
struct Question {
    std::string name;
    Task::Needs needs;
    Predicate predicate;
    /// Nothing if it can be neither proved nor refuted.
    std::optional<bool> (*decide)(const Exercise&);
    EvidenceKind evidence;  ///< for a "no"
};

/// The answer to one.
struct Decision {
    bool holds;
    Position at;
    Value evidence = {};
    std::vector<Diagnostic> errors = {};  ///< why the evidence cannot be read
};

const std::vector<Question>& questions();
const Question& question_of(const ExerciseStep& step);

/// Throws InputError if the step's question has no certain answer.
bool answer_to(const Exercise& exercise, const ExerciseStep& step);

}  // namespace cfgrade
