// A derivation tree of a word in the given grammar.
#include "checker/language/parser.hpp"
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/attempts.hpp"
#include "checker/traces/trees.hpp"

namespace cfgrade {
namespace {

TraceCheck check_one_tree(const TraceTask& task, const TypedTree& tree) {
    TraceCheck check;
    follow_tree(task.grammar(), tree, check);
    const Word yield = names_of(yield_of(tree));
    if (check.fault || yield == task.word()) return check;
    std::size_t read = 0;
    const TypedTree::Node* astray = &tree.nodes.back();
    for (const TypedTree::Node& node : tree.nodes) {
        if (node.is_expanded || (read < task.word().size() && task.word()[read++] == node.symbol.name)) continue;
        astray = &node;
        break;
    }
    check.fault = {astray->at,
                   "tree-of-another-word"_message.with("own", slot::Word{yield}).with("word", slot::Word{task.word()})};
    return check;
}

TraceCheck check_tree(const TraceTask& task) {
    const std::vector<TypedTree> trees = read_trees(task);
    if (trees.empty()) throw InputError("no-tree"_message);
    TraceCheck check = check_last_attempt(trees.size(), {"guess-last-tree"_message, "keep-one-tree"_message},
                                          [&](std::size_t i) { return check_one_tree(task, trees[i]); });
    if (!check.fault) return check;
    if (const auto& doubt = trees.back().doubt; doubt && !check.right_reading) throw InputError({*doubt});
    Budget budget(budgets::one_word);
    if (const std::optional<ParseTree> model = Parser(Language{task.grammar()}).tree(task.word(), budget))
        check.credit = tree_credit(task.grammar(), trees.back(), task.word(), *model);
    return check;
}

}  // namespace

TaskChecker tree_checker() {
    return {{.name = "tree", .needs = Task::Needs::grammar, .word = Task::WordKind::plain},
            [](const Submission& submission, StepGrade& grade) { grade_trace(submission, check_tree, grade); },
            require_a_derivation};
}

}  // namespace cfgrade
