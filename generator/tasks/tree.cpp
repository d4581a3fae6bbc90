#include "checker/traces/trees.hpp"
#include "generator/tasks/derivations.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

class TreeSolution : public StepSolution {
public:
    TreeSolution(const Problem& problem, const Start& /*start*/)
        : tree_(tree_of({problem.grammar()}, problem.word())) {}

    [[nodiscard]] std::size_t size() const override { return rules_in(tree_); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return bracketed(tree_) + "\n"; }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        std::vector<Names> rows{
            {out.say("column-node"_message), out.say("column-part"_message), out.say("column-rule"_message)}};
        for (const int number : tree_.preorder()) {
            const ParseTree::Node& node = tree_.nodes[number];
            if (node.rule < 0) continue;
            rows.push_back({out.form({node.symbol}), out.form(form_of(subrange(problem.word(), node.from, node.to))),
                            out.rules({problem.grammar().rules[node.rule]})});
        }
        return out.paragraph(out.say("solve-tree"_message)) + out.table(rows) + out.tree(tree_) +
               out.paragraph(out.say("tree-as-typed"_message.with("tree", slot::Code{bracketed(tree_)})));
    }

    /// A tree that never forks is only a list of rules.
    [[nodiscard]] bool has_work(const Problem& /*problem*/) const override {
        return derivation_of(tree_, true).rules != derivation_of(tree_, false).rules;
    }

private:
    ParseTree tree_;
};

}  // namespace

TaskGenerator tree_generator() {
    return {.name = "tree",
            .solve = solve_as<TreeSolution>,
            .instruction = "task-tree"_message,
            .notation = "write-tree"_message,
            .notation_of_flips = "write-marks"_message,
            .least_lines = 9};
}

}  // namespace cfgrade
