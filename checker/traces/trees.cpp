#include "checker/traces/trees.hpp"

#include "model/budget.hpp"
#include "model/containers.hpp"
#include "model/edit_distance.hpp"
#include "model/notation/grammar_writer.hpp"

namespace cfgrade {
namespace {

Rule rule_at_node(const TypedTree& tree, const TypedTree::Node& node) {
    return {node.symbol.name, mapped(node.children, [&](std::size_t child) { return tree.nodes[child].symbol; })};
}

/// The number of the rule that a node applies, or -1.
int number_at_node(const Grammar& grammar, const TypedTree& tree, const TypedTree::Node& node) {
    if (!node.is_expanded || node.symbol.is_terminal) return -1;
    WorkMeter::count(4 * grammar.rules.size());
    const auto found = std::find(grammar.rules.begin(), grammar.rules.end(), rule_at_node(tree, node));
    return found == grammar.rules.end() ? -1 : static_cast<int>(found - grammar.rules.begin());
}

/// Whether the leaves are nearly the word, or could still become it.
bool is_meant_for(const Form& yield, const Word& word) {
    const Word letters = names_of(filtered(yield, [](const Symbol& symbol) { return symbol.is_terminal; }));
    if (letters.size() > word.size() + 2) return false;
    WorkMeter::count(8 * letters.size() * word.size());
    const bool is_open = letters.size() < yield.size() && letters.size() < word.size();
    return edit_distance(letters, word) <=
           (is_open ? word.size() - letters.size() : std::min<std::size_t>(2, word.size() / 2));
}

}  // namespace

Form yield_of(const TypedTree& tree) {
    Form yield;
    for (const TypedTree::Node& node : tree.nodes) {
        if (!node.is_expanded) yield.push_back(node.symbol);
    }
    return yield;
}

ParseTree shape_of(const TypedTree& tree) {
    return {mapped(tree.nodes, [](const TypedTree::Node& node) {
        return ParseTree::Node{node.symbol, 0, 0, node.is_expanded ? 0 : -1,
                               mapped(node.children, [](std::size_t child) { return static_cast<int>(child); })};
    })};
}

void add_to_reading(const TypedTree& tree, Reading& reading) {
    reading.lines.taken.insert(tree.lines.begin(), tree.lines.end());
    reading.echo.push_back("echo"_message.with("text", bracketed(shape_of(tree))));
    if (tree.guess) reading.doubt_without_reading(tree.guess->at, tree.guess->message);
}

void follow_tree(const Grammar& grammar, const TypedTree& tree, TraceCheck& check) {
    const TypedTree::Node& root = tree.nodes[0];
    if (root.symbol != nonterminal(grammar.start))
        check.add({root.at, "tree-wrong-root"_message.with("name", root.symbol.name).with("start", grammar.start)});
    for (const TypedTree::Node& node : tree.nodes) {
        const std::string& name = node.symbol.name;
        if (node.symbol.is_terminal) {
            if (node.is_expanded) check.add({node.at, "terminal-with-children"_message.with("name", name)});
        } else if (!node.is_expanded) {
            check.add({node.at, "tree-unfinished"_message.with("name", name)});
        } else if (number_at_node(grammar, tree, node) < 0) {
            TraceCheck::Fault fault{
                node.at, "node-by-no-rule"_message.with("name", name).with("rule", rule_at_node(tree, node))};
            if (const std::vector<Rule> rules = rules_of(grammar, name); !rules.empty())
                fault.hints = {"rules-of-the-node"_message.with("name", name).with("rules", rules)};
            check.add(std::move(fault));
        }
    }
}

// Rules that are right by themselves make a tree of any word. So where the leaves are far from the word, the nodes
// count only up to the first leaf that differs from it.
TraceCredit tree_credit(const Grammar& grammar, const TypedTree& tree, const Word& word, const ParseTree& model) {
    const Form yield = yield_of(tree);
    const bool is_near = is_meant_for(yield, word), is_exact = yield == form_of(word);
    std::multiset<int> unused;
    for (const ParseTree::Node& node : model.nodes) {
        if (node.rule >= 0) unused.insert(node.rule);
    }
    const std::size_t needed = unused.size();
    std::size_t right = 0, wrong = 0, read = 0;
    for (const TypedTree::Node& node : tree.nodes) {
        if (!node.is_expanded && node.symbol.is_terminal) {
            if (!is_near && (read == word.size() || word[read++] != node.symbol.name)) break;
            continue;
        }
        const int rule = number_at_node(grammar, tree, node);
        const bool earns = rule >= 0 && (!unused.extract(rule).empty() || (is_exact && right < needed));
        ++(earns ? right : wrong);
    }
    if (right < 2) return {};
    const std::size_t count = std::max(needed, right + std::max<std::size_t>(wrong, 1));
    return {static_cast<double>(right) / static_cast<double>(count),
            "share-of-nodes"_message.with("right", right).with("count", count)};
}

std::string bracketed(const ParseTree& tree) {
    const auto has_terminal = [&](const char* one, const char* other) {
        return any_of(tree.nodes, [&](const ParseTree::Node& node) {
            return node.symbol == terminal(one) || node.symbol == terminal(other);
        });
    };
    const bool has_round_terminals = has_terminal("(", ")"),
               has_both_kinds = has_round_terminals && has_terminal("[", "]");
    const char open = has_round_terminals ? '[' : '(', close = has_round_terminals ? ']' : ')';
    std::string text;
    std::vector<std::size_t> children_left;
    for (const int number : tree.preorder()) {
        const ParseTree::Node& node = tree.nodes[number];
        const bool could_be_structure =
            has_both_kinds && node.symbol.is_terminal && (node.symbol.name == "[" || node.symbol.name == "]");
        text += (text.empty() || text.back() == open ? "" : " ") +
                (could_be_structure ? quoted_terminal(node.symbol.name) : symbol_text(node.symbol));
        if (!children_left.empty()) --children_left.back();
        if (node.rule >= 0) {
            text += open + std::string(node.children.empty() ? "ε" : "");
            children_left.push_back(node.children.size());
        }
        for (; !children_left.empty() && children_left.back() == 0; children_left.pop_back()) text += close;
    }
    return text;
}

}  // namespace cfgrade
