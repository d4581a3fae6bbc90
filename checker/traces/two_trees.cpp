#include "checker/traces/two_trees.hpp"

#include "checker/language/parser.hpp"
#include "checker/traces/derivation_credit.hpp"
#include "checker/traces/derivations.hpp"
#include "checker/traces/trees.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/sequence.hpp"
#include "model/containers.hpp"
#include "model/edit_distance.hpp"
#include "model/limits.hpp"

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

bool is_right(const Grammar& grammar, const TypedDerivation& typed, Order order) {
    TraceCheck check;
    follow_derivation(grammar, typed, order, check);
    return !check.fault;
}

bool is_right(const Grammar& grammar, const TypedTree& typed, Order /*order*/) {
    TraceCheck check;
    follow_tree(grammar, typed, check);
    return !check.fault;
}

/// The derivation itself if it is right, and otherwise the right ones that differ from it in one symbol of one form.
std::vector<TypedDerivation> without_a_typo(const Grammar& grammar, const TypedDerivation& faulty, Order order) {
    TraceCheck check;
    const std::vector<Form> forms = follow_derivation(grammar, faulty, order, check).forms;
    if (!check.fault) return {faulty};
    std::vector<TypedDerivation> mended;
    // The typo may have made a possible step, so that only the next one fails.
    for (std::size_t step = forms.size() - std::min<std::size_t>(forms.size(), 2);
         step < std::min(forms.size(), faulty.steps.size()); ++step) {
        const std::optional<Form>& typed = faulty.steps[step].form;
        for (const std::size_t place : subrange(places_to_rewrite(forms[step], order), 0, typed ? 10 : 0)) {
            for (const Rule& rule : rules_of(grammar, forms[step][place].name)) {
                TypedDerivation attempt = faulty;
                const Form form = spliced(forms[step], place, 1, rule.body);
                WorkMeter::count(8 * form.size() * form.size());
                if (edit_distance(form, typed.value()) != 1) continue;
                attempt.steps[step].form = form;
                if (is_right(grammar, attempt, order)) mended.push_back(std::move(attempt));
            }
        }
    }
    return subrange(mended, 0, 4);
}

/// The same for a tree, and the symbol of one node.
std::vector<TypedTree> without_a_typo(const Grammar& grammar, const TypedTree& faulty, Order order) {
    if (is_right(grammar, faulty, order)) return {faulty};
    const Form symbols = concatenated(mapped(grammar.nonterminals, nonterminal), form_of(terminals_of(grammar)));
    std::vector<TypedTree> mended;
    const WorkMeter meter;
    TypedTree attempt = faulty;
    for (TypedTree::Node& node : attempt.nodes) {
        const Symbol typed = node.symbol;
        for (const Symbol& symbol : symbols) {
            if (symbol.is_terminal == node.is_expanded || meter.units() > budgets::trace_credit) continue;
            node.symbol = symbol;
            WorkMeter::count(200 * attempt.nodes.size());
            if (is_right(grammar, attempt, order)) mended.push_back(attempt);
        }
        node.symbol = typed;
    }
    return subrange(mended, 0, 4);
}

bool are_alike(const TypedDerivation& one, const TypedDerivation& other) {
    return std::equal(one.steps.begin(), one.steps.end(), other.steps.begin(), other.steps.end(),
                      [](const TypedStep& a, const TypedStep& b) { return a.form && a.form == b.form; });
}

std::size_t steps_in(const TypedDerivation& typed) { return typed.steps.size(); }
std::size_t steps_in(const TypedTree& typed) {
    return count_where(typed.nodes, [](const TypedTree::Node& node) { return node.is_expanded; });
}

/// For a pair that would be right but for a typo in one or in each. One that may as well be a copy shows nothing.
template <class Typed>
TraceCredit credit_for_typos(const TraceTask& task, const Typed& first, const Typed& second, Order order) {
    if (steps_in(first) + steps_in(second) > 100) return {};
    const std::vector<Typed> firsts = without_a_typo(task.grammar(), first, order),
                             seconds = without_a_typo(task.grammar(), second, order);
    bool is_mended = false;
    for (const Typed& one : firsts) {
        for (const Typed& other : seconds) {
            if (are_alike(one, other)) return {};
            is_mended |= !check_pair(task, one, other, order).fault;
        }
    }
    if (!is_mended) return {};
    const auto share_of = [](const Typed& typed) { return 1 - 1 / static_cast<double>(steps_in(typed)); };
    const bool is_first_right = is_right(task.grammar(), first, order);
    if (!is_first_right && !is_right(task.grammar(), second, order))
        return {share_of(first) * share_of(second), "share-with-two-typos"_message};
    const Typed& faulty = is_first_right ? second : first;
    const Message remark = std::is_same_v<Typed, TypedTree> ? "share-of-nodes"_message : "share-of-steps"_message;
    return {share_of(faulty), remark.with("right", steps_in(faulty) - 1).with("count", steps_in(faulty))};
}

template <class Typed>
TraceCheck check_with_credit(const TraceTask& task, const std::pair<Typed, Typed>& pair, Order order) {
    TraceCheck check = check_pair(task, pair.first, pair.second, order);
    if (!check.fault) return check;
    check.credit = pair_credit(task, pair.first, pair.second, order);
    if (check.credit.share == 0) check.credit = pair_credit(task, pair.second, pair.first, order);
    const TraceCredit for_typos = credit_for_typos(task, pair.first, pair.second, order);
    if (for_typos.share > check.credit.share) check.credit = for_typos;
    return check;
}

Reading read_derivation_pair(const TraceTask& task, Order order) {
    const std::vector<TypedDerivation> typed = read_derivations(task.lines, task.reader, {2, order, task.step.word});
    if (typed.size() < 2) throw InputError("second-derivation-missing"_message);
    return last_attempt(typed.size() - 1, {"guess-last-pair"_message, "keep-one-pair"_message}, [&](std::size_t i) {
        Reading reading{TwoDerivations{typed[i], typed[i + 1]}};
        for (const TypedDerivation& each : subrange(typed, i, i + 2)) add_to_reading(task.grammar(), each, reading);
        return reading;
    });
}

Reading read_tree_pair(const std::vector<TypedTree>& typed) {
    if (typed.size() < 2) throw InputError("second-tree-missing"_message);
    return last_attempt(typed.size() - 1, {"guess-last-trees"_message, "keep-two-trees"_message}, [&](std::size_t i) {
        Reading reading{TwoTrees{typed[i], typed[i + 1]}};
        for (const TypedTree& each : subrange(typed, i, i + 2)) add_to_reading(each, reading);
        return reading;
    });
}

/// With its errors, if it cannot be read.
template <class Read>
Reading attempted(Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        return {.errors = error.problems()};
    }
}

}  // namespace

Reading read_two_trees(const TraceTask& task, Order order) {
    std::set<int> drawn;
    Reading trees = attempted([&] {
        const std::vector<TypedTree> typed = read_trees(task.lines, task.reader);
        for (const TypedTree& tree : typed) {
            if (tree.lines.size() > 2) drawn.insert(tree.lines.begin(), tree.lines.end());
        }
        return typed.empty() ? Reading{} : read_tree_pair(typed);
    });
    const auto has_a_step = [&](const Line& line) { return !step_signs_in(line, task.reader.alphabet()).empty(); };
    const Lines others =
        filtered(task.lines, [&](const Line& line) { return !drawn.contains(line.number) || has_a_step(line); });
    Reading derivations = attempted([&] { return read_derivation_pair(task.with_lines(others), order); });
    const bool has_steps =
        any_of(task.lines, [&](const Line& line) { return has_a_step(line) && line.chars.find(U'|') == Chars::npos; });
    if (trees.value.empty() && (derivations.value.empty() || (!trees.errors.empty() && !has_steps)))
        throw InputError(trees.errors.empty() || (has_steps && !derivations.errors.empty()) ? derivations.errors
                                                                                            : trees.errors);
    // Either pair is a proof by itself, so the other one can only add to the credit.
    const bool prefers_derivations = trees.value.empty() || (has_steps && !derivations.value.empty());
    Reading &first = prefers_derivations ? derivations : trees, &second = prefers_derivations ? trees : derivations;
    for (const int line : second.lines.taken) first.lines.add(line, true);
    for (const Doubt& doubt : second.doubts) first.doubts.push_back(doubt);
    if (!trees.errors.empty()) first.doubt_without_reading(trees.errors[0].at, trees.errors[0].message);
    first.doubt({.kind = Doubt::Kind::convention}, std::move(second));
    return std::move(first);
}

TraceCheck check_two_trees(const TraceTask& task, const Value& pair, Order order) {
    if (const auto* trees = pair.as<TwoTrees>()) return check_with_credit(task, *trees, Order::any);
    return check_with_credit(task, pair.get<TwoDerivations>(), order);
}

}  // namespace cfgrade
