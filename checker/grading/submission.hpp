#pragma once
#include <span>

#include "checker/grading/language_steps.hpp"
#include "checker/traces/trace_check.hpp"
#include "model/answer/sections.hpp"

/// The one way in which a step is read, checked and weighed against its other readings.
namespace cfgrade {

/// While a student types, an answer is only read.
enum class Purpose { grading, reading };

/// What was handed in for one step.
struct Submission {
    const Exercise& exercise;
    const ExerciseStep& step;
    const Section& section;
    /// A whole JSON or JFLAP file, in place of the section; otherwise null.
    const std::string* document;
    LanguageSteps& earlier_steps;
    Purpose purpose;
    std::optional<ReadingChoice> choice;
    std::span<const StepGrade> earlier_grades = {};  ///< of the first steps of `exercise`
};

/// A task without these is graded on the language of its grammar or automaton.
struct ExactGrading {
    /// It must not work out what is right. Throws InputError.
    Reading (*read)(const TraceTask&) = nullptr;
    TraceCheck (*check)(const TraceTask&, const Value&) = nullptr;
    bool is_in_sentences = false;  ///< so a word that is not known is no reason for a doubt
    bool keeps_comments = false;   ///< for the reader of grammars, to which they tell where one begins
};

/// Throws InputError or TooLarge for an answer that cannot be read.
void grade_submission(const Submission& submission, const ExactGrading& exact, StepGrade& grade);

/// Whether the section has nothing but comments, and lines that were to be filled in.
bool is_blank(const Submission& submission);

}  // namespace cfgrade
