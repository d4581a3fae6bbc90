#pragma once

#include "model/transform/transformation.hpp"

/// The course's routes to each form. Each continues a Transformation with the stages that its grammar still needs,
/// and takes a polynomial route where the textbook's would pass `options.textbook_rules`. They throw TooLarge.
namespace cfgrade {

void make_reduced(Transformation& work, const TransformOptions& options);
void make_epsilon_free(Transformation& work, const TransformOptions& options);
void make_unit_free(Transformation& work, const TransformOptions& options);
void make_cycle_free(Transformation& work, const TransformOptions& options);
void make_proper(Transformation& work, const TransformOptions& options);
void make_free_of_direct_left_recursion(Transformation& work, const TransformOptions& options);
void make_free_of_left_recursion(Transformation& work, const TransformOptions& options);
void make_left_factored(Transformation& work, const TransformOptions& options);
void make_cnf(Transformation& work, const TransformOptions& options);
void make_weak_gnf(Transformation& work, const TransformOptions& options);
void make_gnf(Transformation& work, const TransformOptions& options);

}  // namespace cfgrade
