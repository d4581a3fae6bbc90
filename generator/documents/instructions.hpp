#pragma once

#include "generator/sheets/writer.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

/// What a step asks for, in one paragraph.
std::string instruction(const Writer& out, const Exercise& exercise, const ExerciseStep& step);
/// How to type its answer.
std::string notation(const Writer& out, const Exercise& exercise, const ExerciseStep& step);
/// The blocks that follow the instruction: the further paragraphs of an own text, and statements to judge.
std::string body_of(const Writer& out, const Exercise& exercise, const ExerciseStep& step);

}  // namespace cfgrade
