#include "checker/tasks/task_checker.hpp"
#include "model/containers.hpp"

namespace cfgrade {

TaskChecker grammar_checker();
TaskChecker automaton_checker();
TaskChecker leftmost_derivation_checker();
TaskChecker rightmost_derivation_checker();
TaskChecker derivation_checker();
TaskChecker tree_checker();
TaskChecker ambiguity_checker();
TaskChecker membership_checker();
TaskChecker cyk_checker();
TaskChecker first_follow_checker();
TaskChecker ll1_table_checker();
TaskChecker predictive_parse_checker();
TaskChecker decide_checker();
TaskChecker run_checker();
TaskChecker shift_reduce_checker();
TaskChecker evaluate_checker();
TaskChecker substitution_checker();
TaskChecker middle_reversal_checker();
TaskChecker true_false_checker();
TaskChecker multiple_choice_checker();
TaskChecker manual_checker();
TaskChecker finite_automaton_checker();
TaskChecker regex_checker();
TaskChecker subset_construction_checker();
TaskChecker epsilon_closures_checker();
TaskChecker state_classes_checker();
TaskChecker pair_table_checker();

namespace {

const std::vector<TaskChecker>& task_checkers() {
    static const std::vector<TaskChecker> table{
        grammar_checker(),
        automaton_checker(),
        leftmost_derivation_checker(),
        rightmost_derivation_checker(),
        derivation_checker(),
        tree_checker(),
        ambiguity_checker(),
        membership_checker(),
        cyk_checker(),
        first_follow_checker(),
        ll1_table_checker(),
        predictive_parse_checker(),
        decide_checker(),
        run_checker(),
        shift_reduce_checker(),
        evaluate_checker(),
        substitution_checker(),
        middle_reversal_checker(),
        true_false_checker(),
        multiple_choice_checker(),
        manual_checker(),
        finite_automaton_checker(),
        regex_checker(),
        subset_construction_checker(),
        epsilon_closures_checker(),
        state_classes_checker(),
        pair_table_checker(),
    };
    return table;
}

}  // namespace

const std::vector<Task>& all_tasks() {
    static const std::vector<Task> tasks = mapped(task_checkers(), [](const TaskChecker& row) { return row.task; });
    return tasks;
}

const TaskChecker& checker_for(const Task& task) {
    return *first_where(task_checkers(), [&](const TaskChecker& row) { return row.task.name == task.name; });
}

}  // namespace cfgrade
