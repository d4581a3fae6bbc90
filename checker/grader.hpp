#pragma once

#include <string>
#include <string_view>

#include "checker/grading/grade.hpp"

namespace cfgrade {

/// Grades the bytes of an answer file. An unreadable answer is a result; an unusable exercise throws InputError.
Grade grade_answer(const Exercise& exercise, std::string_view bytes, const ChosenReadings& chosen = {});

/// How the answer is read, and nothing that tells whether it is right. A step that is readable has the status `graded`
/// and no points.
Grade read_answer(const Exercise& exercise, std::string_view bytes);

/// The grade of an answer that never reached the reader, with `reason` as each step's finding.
Grade ungraded(const Exercise& exercise, Status status, const Message& reason);

/// Throws InputError if nobody can solve one of the steps.
void require_solutions(const Exercise& problem);

/// To find out why a step has no solution, one needs the exercise's grammar all the same.
enum class Steps { solvable, unchecked };

/// Reads an exercise or a spec. Throws InputError, naming `name`.
Exercise parse_exercise(std::string_view bytes, const std::string& name, std::vector<Diagnostic>* notes = nullptr,
                        Steps steps = Steps::solvable);

}  // namespace cfgrade
