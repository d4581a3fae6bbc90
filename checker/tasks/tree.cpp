// A derivation tree of a word in the given grammar.
#include "checker/language/parser.hpp"
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/trees.hpp"
#include "model/answer/attempts.hpp"

namespace cfgrade {
namespace {

TraceCheck check_one_tree(const TraceTask& task, const TypedTree& tree) {
    TraceCheck check;
    follow_tree(task.grammar(), tree, check);
    const Word yield = names_of(yield_of(tree));
    if (check.fault || yield == task.word()) return check;
    std::size_t read = 0;
    const TypedTree::Node* first_wrong = &tree.nodes.back();
    for (const TypedTree::Node& node : tree.nodes) {
        if (node.is_expanded || (read < task.word().size() && task.word()[read++] == node.symbol.name)) continue;
        first_wrong = &node;
        break;
    }
    check.fault = {first_wrong->at,
                   "tree-of-another-word"_message.with("own", slot::Word{yield}).with("word", slot::Word{task.word()})};
    return check;
}

Reading read_tree(const TraceTask& task) {
    const std::vector<TypedTree> trees = read_trees(task.lines, task.reader);
    if (trees.empty()) throw InputError("no-tree"_message);
    return last_attempt(trees.size(), {"guess-last-tree"_message, "keep-one-tree"_message}, [&](std::size_t i) {
        Reading reading{trees[i]};
        add_to_reading(trees[i], reading);
        return reading;
    });
}

TraceCheck check_tree(const TraceTask& task, const Value& value) {
    const auto& tree = value.get<TypedTree>();
    TraceCheck check = check_one_tree(task, tree);
    if (!check.fault) return check;
    Budget budget(budgets::one_word);
    if (const std::optional<ParseTree> model = Parser(Language{task.grammar()}).tree(task.word(), budget))
        check.credit = tree_credit(task.grammar(), tree, task.word(), *model);
    return check;
}

}  // namespace

TaskChecker tree_checker() {
    return {{.name = "tree", .needs = Task::Needs::grammar, .word = Task::WordKind::plain, .symbols = {"ε"}},
            {read_tree, check_tree},
            require_a_derivation};
}

}  // namespace cfgrade
