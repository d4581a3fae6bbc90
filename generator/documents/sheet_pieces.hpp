#pragma once

#include "generator/sheets/writer.hpp"

/// What sheets, worked solutions and keys have in common, as markup.
namespace cfgrade {

std::string points_text(const Writer& out, double value);
std::string step_title(const Writer& out, const ExerciseStep& step);
/// The heading, the student and the labels, and what is given where there is only one problem.
Fields common_fields(const Writer& out, const Exercise& exercise);
/// The heading of one of several problems, and what it gives. Empty where the sheet has only one.
std::string opening_of(const Writer& out, const Exercise& sheet, const Exercise& problem, int level);
Names sentences(const Writer& out, const std::vector<Message>& messages);
/// The conventions that stand below one of several problems, and those that stand at the end of the sheet.
std::string own_conventions(const Writer& out, const Exercise& sheet, const Exercise& problem);
std::string common_conventions(const Writer& out, const Exercise& sheet);
Names rubric_lines(const Writer& out, const ExerciseStep& step);

}  // namespace cfgrade
