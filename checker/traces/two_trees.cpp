#include "checker/traces/two_trees.hpp"

#include "checker/language/parser.hpp"
#include "checker/traces/attempts.hpp"
#include "checker/traces/derivation_credit.hpp"
#include "checker/traces/derivations.hpp"
#include "checker/traces/trees.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

void require_the_word(const TraceTask& task, const Word& own, Position at, TraceCheck& check) {
    if (check.fault || own == task.step.word.value_or(own)) return;
    check.fault = {at,
                   "pair-of-another-word"_message.with("own", slot::Word{own}).with("word", slot::Word{task.word()})};
}

/// One of the word's trees, if it has two and is the word to use.
std::optional<ParseTree> model_for(const TraceTask& task, const Word& word) {
    if (word != task.step.word.value_or(word)) return std::nullopt;
    const Parser parser(Language{task.grammar()});
    try {
        Budget budget(budgets::witness_tree);
        const auto trees = parser.two_trees(parser.grammar().letters_of(word), budget);
        return trees ? std::optional(trees->first) : std::nullopt;
    } catch (const BudgetExhausted&) {
        return std::nullopt;
    }
}

TraceCheck check_pair(const TraceTask& task, const TypedDerivation& one, const TypedDerivation& other, Order order) {
    TraceCheck check;
    const Derivation first = follow_derivation(task.grammar(), one, order, check);
    const Derivation second = follow_derivation(task.grammar(), other, order, check);
    if (check.fault) return check;
    if (first.forms.back() != second.forms.back()) {
        check.fault = {other.steps.back().at,
                       "derivations-of-two-words"_message.with("first", slot::Word{names_of(first.forms.back())})
                           .with("second", slot::Word{names_of(second.forms.back())})};
    } else if (first.rules == second.rules) {
        check.fault = {other.steps.front().at, "derivations-alike"_message};
    }
    require_the_word(task, names_of(first.forms.back()), one.steps.back().at, check);
    return check;
}

bool are_alike(const TypedTree& one, const TypedTree& other) {
    return std::equal(one.nodes.begin(), one.nodes.end(), other.nodes.begin(), other.nodes.end(),
                      [](const TypedTree::Node& a, const TypedTree::Node& b) {
                          return a.symbol == b.symbol && a.children == b.children;
                      });
}

TraceCheck check_pair(const TraceTask& task, const TypedTree& one, const TypedTree& other, Order /*order*/) {
    TraceCheck check;
    follow_tree(task.grammar(), one, check);
    follow_tree(task.grammar(), other, check);
    if (check.fault) return check;
    const Word first = names_of(yield_of(one)), second = names_of(yield_of(other));
    if (first != second) {
        check.fault = {
            other.nodes[0].at,
            "trees-of-two-words"_message.with("first", slot::Word{first}).with("second", slot::Word{second})};
    } else if (are_alike(one, other)) {
        check.fault = {other.nodes[0].at, "trees-alike"_message};
    }
    require_the_word(task, first, one.nodes[0].at, check);
    return check;
}

/// Whether the faulty derivation takes a step that is right by itself and that the right one does not take.
bool goes_another_way(const Grammar& grammar, const TypedDerivation& faulty, const Derivation& right, Order order) {
    TraceCheck unused;
    const std::vector<int> rules = follow_derivation(grammar, faulty, order, unused).rules;
    if (rules != subrange(right.rules, 0, rules.size())) return true;
    const std::set<Form> forms(right.forms.begin(), right.forms.end());
    // The slip may come before the ways part, and one strange form is the slip itself.
    return filtered(faulty.steps, [&](const TypedStep& step) {
               return step.form && !forms.contains(*step.form);
           }).size() > 1;
}

/// The same for trees: the inner nodes come in another order, or with other numbers of children, in two places.
bool goes_another_way(const TypedTree& faulty, const TypedTree& right) {
    const auto skeleton = [](const TypedTree& tree) {
        return mapped(filtered(tree.nodes, [](const TypedTree::Node& node) { return node.is_expanded; }),
                      [](const TypedTree::Node& node) { return std::pair(node.symbol, node.children.size()); });
    };
    const auto own = skeleton(faulty), known = skeleton(right);
    std::size_t differences = 0;
    for (std::size_t i = 0; i < own.size(); ++i) differences += i >= known.size() || own[i] != known[i] ? 1 : 0;
    return differences > 1;
}

/// Any word has one derivation. So the credit is that of the second, if the first is right, their word has two trees,
/// and the second goes another way.
TraceCredit pair_credit(const TraceTask& task, const TypedDerivation& first, const TypedDerivation& second,
                        Order order) {
    TraceCheck check;
    const Derivation right = follow_derivation(task.grammar(), first, order, check);
    if (check.fault || !goes_another_way(task.grammar(), second, right, order)) return {};
    const Word word = names_of(right.forms.back());
    const std::optional<ParseTree> model = model_for(task, word);
    return model ? derivation_credit(task.grammar(), second, word, *model, order) : TraceCredit{};
}

TraceCredit pair_credit(const TraceTask& task, const TypedTree& first, const TypedTree& second, Order /*order*/) {
    TraceCheck check;
    follow_tree(task.grammar(), first, check);
    if (check.fault || !goes_another_way(second, first)) return {};
    const Word word = names_of(yield_of(first));
    const std::optional<ParseTree> model = model_for(task, word);
    return model ? tree_credit(task.grammar(), second, word, *model) : TraceCredit{};
}

template <class Typed>
TraceCheck check_last_pair(const TraceTask& task, const std::vector<Typed>& typed, const AttemptWording& wording,
                           Order order) {
    TraceCheck check = check_last_attempt(
        typed.size() - 1, wording, [&](std::size_t i) { return check_pair(task, typed[i], typed[i + 1], order); });
    if (!check.fault) return check;
    const Typed &one = typed[typed.size() - 2], &other = typed.back();
    check.credit = pair_credit(task, one, other, order);
    if (check.credit.share == 0) check.credit = pair_credit(task, other, one, order);
    return check;
}

TraceCheck check_derivations(const TraceTask& task, Order order) {
    const std::vector<TypedDerivation> typed = read_derivations(task, {2, order});
    if (typed.size() < 2) throw InputError("second-derivation-missing"_message);
    return check_last_pair(task, typed, {"guess-last-pair"_message, "keep-one-pair"_message}, order);
}

/// Nothing if the answer has no tree.
std::optional<TraceCheck> check_trees(const TraceTask& task) {
    const std::vector<TypedTree> typed = read_trees(task);
    if (typed.empty()) return std::nullopt;
    if (typed.size() < 2) throw InputError("second-tree-missing"_message);
    TraceCheck check = check_last_pair(task, typed, {"guess-last-trees"_message, "keep-two-trees"_message}, Order::any);
    for (const TypedTree& tree : subrange(typed, typed.size() - 2)) {
        if (tree.doubt && check.fault && !check.right_reading) throw InputError({*tree.doubt});
    }
    return check;
}

}  // namespace

// Either pair is a proof by itself, so the other one can only add to the credit.
TraceCheck check_two_trees(const TraceTask& task, Order order) {
    std::optional<TraceCheck> trees, derivations;
    std::vector<Diagnostic> tree_errors, derivation_errors;
    try {
        trees = check_trees(task);
    } catch (const InputError& error) {
        tree_errors = error.problems();
    }
    if (trees && !trees->fault) return *trees;
    try {
        derivations = check_derivations(task, order);
    } catch (const InputError& error) {
        derivation_errors = error.problems();
    }
    if (derivations && !derivations->fault) return *derivations;
    if (trees && !(derivations && derivations->credit.share > trees->credit.share)) return *trees;
    const bool has_steps = any_of(task.lines, [](const Line& line) { return line.has(U"=>") || line.has(U"⇒"); });
    if (!tree_errors.empty() && !has_steps && !(derivations && derivations->credit.share > 0))
        throw InputError(tree_errors);
    if (!derivations) throw InputError(derivation_errors);
    return *derivations;
}

}  // namespace cfgrade
