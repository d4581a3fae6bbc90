#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"

namespace cfgrade {

TaskGenerator grammar_generator();
TaskGenerator automaton_generator();
TaskGenerator leftmost_derivation_generator();
TaskGenerator rightmost_derivation_generator();
TaskGenerator derivation_generator();
TaskGenerator tree_generator();
TaskGenerator ambiguity_generator();
TaskGenerator membership_generator();
TaskGenerator cyk_generator();
TaskGenerator first_follow_generator();
TaskGenerator ll1_table_generator();
TaskGenerator predictive_parse_generator();
TaskGenerator decide_generator();
TaskGenerator run_generator();
TaskGenerator shift_reduce_generator();
TaskGenerator evaluate_generator();
TaskGenerator substitution_generator();
TaskGenerator middle_reversal_generator();
TaskGenerator true_false_generator();
TaskGenerator multiple_choice_generator();
TaskGenerator manual_generator();
TaskGenerator finite_automaton_generator();
TaskGenerator regex_generator();
TaskGenerator subset_construction_generator();
TaskGenerator epsilon_closures_generator();
TaskGenerator state_classes_generator();
TaskGenerator pair_table_generator();

const std::vector<TaskGenerator>& task_generators() {
    static const std::vector<TaskGenerator> table{
        grammar_generator(),
        automaton_generator(),
        leftmost_derivation_generator(),
        rightmost_derivation_generator(),
        derivation_generator(),
        tree_generator(),
        ambiguity_generator(),
        membership_generator(),
        cyk_generator(),
        first_follow_generator(),
        ll1_table_generator(),
        predictive_parse_generator(),
        decide_generator(),
        run_generator(),
        shift_reduce_generator(),
        evaluate_generator(),
        substitution_generator(),
        middle_reversal_generator(),
        true_false_generator(),
        multiple_choice_generator(),
        manual_generator(),
        finite_automaton_generator(),
        regex_generator(),
        subset_construction_generator(),
        epsilon_closures_generator(),
        state_classes_generator(),
        pair_table_generator(),
    };
    return table;
}

const TaskGenerator& generator_for(const Task& task) {
    return *first_where(task_generators(), [&](const TaskGenerator& row) { return row.name == task.name; });
}

}  // namespace cfgrade
