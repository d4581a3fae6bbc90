#pragma once

#include "generator/sheets/predictive_steps.hpp"
#include "generator/tasks/task_generator.hpp"

/// What the tasks on top-down parsing share.
namespace cfgrade {

/// Throws InputError for a grammar that these tasks are not for.
PredictiveSteps predictive_steps(const Problem& problem);

/// Of the given grammar.
inline bool is_an_ll1_table(const ExerciseStep& step) { return step.task.name == "ll1-table" && step.of.empty(); }

inline bool begins_with_a_terminal(const Rule& rule) { return !rule.body.empty() && rule.body[0].is_terminal; }

/// Whether members have to be carried from set to set, and past a nullable nonterminal.
bool takes_the_whole_method(const PredictiveSteps& steps);
/// Whether a conflict shows without any set: two rules begin alike, or one is left-recursive.
bool has_a_plain_conflict(const Grammar& grammar);

std::optional<Grammar> draw_for_prediction(const Drawing& drawing);
std::vector<Message> definitions_of_sets(const Problem& problem);
std::vector<Message> definitions_of_the_table(const Problem& problem);

}  // namespace cfgrade
