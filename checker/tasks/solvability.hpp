#pragma once

#include "checker/language/parse_tree.hpp"
#include "model/exercise.hpp"

/// Whether anybody can solve a step. These throw InputError if not, and BudgetExhausted or TooLarge if the step is past
/// a limit.
namespace cfgrade {

/// A tree of the step's word in the exercise's grammar.
ParseTree tree_of_the_word(const Exercise& exercise, const ExerciseStep& step);
void require_a_derivation(const Exercise& exercise, const ExerciseStep& step);
/// Textbooks disagree on the FIRST and FOLLOW sets of a grammar with useless symbols, and none has them for marks.
void require_lookahead_sets(const Exercise& exercise, const ExerciseStep& step);
/// For the rows of a run or a trace.
void require_few_rows(std::size_t rows);

}  // namespace cfgrade
