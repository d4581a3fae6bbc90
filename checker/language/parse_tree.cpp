#include "checker/language/parse_tree.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {
namespace {

std::vector<int> preorder_below(const ParseTree& tree, int root, bool from_left) {
    std::vector<int> order, pending{root};
    while (!pending.empty()) {
        order.push_back(pending.back());
        pending.pop_back();
        const std::vector<int>& children = tree.nodes[order.back()].children;
        append(pending, from_left ? reversed(children) : children);
    }
    return order;
}

}  // namespace

std::vector<int> ParseTree::preorder(bool from_left) const { return preorder_below(*this, 0, from_left); }

std::vector<int> ParseTree::postorder(int root, bool from_left) const {
    return reversed(preorder_below(*this, root, !from_left));
}

std::size_t outermost_nonterminal(const Form& form, bool is_leftmost) {
    for (std::size_t i = 0; i < form.size(); ++i) {
        if (const std::size_t place = is_leftmost ? i : form.size() - 1 - i; !form[place].is_terminal) return place;
    }
    return form.size();
}

Derivation derivation_of(const ParseTree& tree, bool is_leftmost) {
    constexpr std::size_t most_symbols = 300'000;
    Derivation derivation{{{tree.nodes[0].symbol}}, {}};
    std::size_t symbols = 0;
    for (const int number : tree.preorder(is_leftmost)) {
        const ParseTree::Node& node = tree.nodes[number];
        if (node.rule < 0) continue;
        const Form& form = derivation.forms.back();
        symbols += form.size();
        if (symbols > most_symbols) throw TooLarge("derivation-too-long-to-write"_message);
        const Form body = mapped(node.children, [&](int child) { return tree.nodes[child].symbol; });
        derivation.forms.push_back(spliced(form, outermost_nonterminal(form, is_leftmost), 1, body));
        derivation.rules.push_back(node.rule);
    }
    return derivation;
}

}  // namespace cfgrade
