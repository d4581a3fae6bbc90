#include "generator/tasks/derivations.hpp"

#include "checker/forms/determinism.hpp"
#include "checker/language/parser.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

ParseTree tree_of(const Language& language, const Word& word) {
    Budget budget(budgets::one_word);
    std::optional<ParseTree> tree = Parser(language).tree(word, budget);
    if (!tree) throw InputError("word-not-generated"_message);
    return std::move(*tree);
}

std::size_t rules_in(const ParseTree& tree) {
    return filtered(tree.nodes, [](const ParseTree::Node& node) { return node.rule >= 0; }).size();
}

std::string derivation_answer(const ParseTree& tree, bool is_leftmost) {
    return join(mapped(derivation_of(tree, is_leftmost).forms, form_text), "\n  => ") + "\n";
}

bool order_matters_mostly(const ParseTree& tree, bool is_leftmost) {
    const auto has_a_choice = [](const Form& form) {
        return count_where(form, [](const Symbol& symbol) { return !symbol.is_terminal; }) > 1;
    };
    return 2 * count_where(derivation_of(tree, is_leftmost).forms, has_a_choice) > rules_in(tree);
}

std::string derivation_table(const Writer& out, const Grammar& grammar, const ParseTree& tree, bool is_leftmost) {
    const Derivation derivation = derivation_of(tree, is_leftmost);
    std::vector<Names> rows{{out.say("column-form"_message), out.say("column-rule"_message)},
                            {out.form(derivation.forms[0])}};
    for (std::size_t i = 0; i < derivation.rules.size(); ++i) {
        rows.push_back(
            {out.text("⇒ ") + out.form(derivation.forms[i + 1]),
             "(" + std::to_string(derivation.rules[i] + 1) + ") " + out.rules({grammar.rules[derivation.rules[i]]})});
    }
    return out.table(rows) + out.tree(tree);
}

bool is_subtle(const Grammar& grammar, const Ambiguity& ambiguity) {
    const bool has_the_textbook_rule = any_of(grammar.rules, [](const Rule& rule) {
        return rule.body.size() > 1 && rule.body.front() == nonterminal(rule.head) &&
               rule.body.back() == rule.body.front();
    });
    return !has_the_textbook_rule && ambiguity.word.size() >= 3 && ambiguity.word.size() <= 6 &&
           rules_in(ambiguity.first) + rules_in(ambiguity.second) <= 14;
}

namespace {

// A full search for two trees is too slow for every draft, so those go first that a quick look does not settle.
Grammar draw_until_settled(const Shape& shape, bool may_be_unambiguous, Random& random) {
    constexpr int most_drafts = 100;
    Grammar grammar;
    for (int drafts = 0; drafts < most_drafts; ++drafts) {
        grammar = draw_predictive_grammar(shape, random);
        const bool is_ll1 = check_ll1(grammar, {}).holds();
        if (random.percent(50)) grammar = mirrored(grammar);
        if (!useless(grammar).empty()) continue;
        if (is_ll1 && may_be_unambiguous) break;
        const std::optional<Ambiguity> found =
            is_ll1 ? std::nullopt : search_ambiguity(grammar, budgets::trait_ambiguous).found;
        if (found && is_subtle(grammar, *found)) break;
    }
    return grammar;
}

}  // namespace

Grammar draw_ambiguous_grammar(const Shape& shape, Random& random) { return draw_until_settled(shape, false, random); }

Grammar draw_ambiguous_or_not(const Shape& shape, Random& random) { return draw_until_settled(shape, true, random); }

std::string explain(const Writer& out, const Grammar& grammar, const Ambiguity& ambiguity) {
    return out.paragraph(out.say("solve-ambiguity"_message.with("word", form_of(ambiguity.word)))) +
           derivation_table(out, grammar, ambiguity.first, true) +
           derivation_table(out, grammar, ambiguity.second, true);
}

}  // namespace cfgrade
