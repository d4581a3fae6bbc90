#include "generator/tasks/derivations.hpp"

#include "checker/language/parser.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

ParseTree tree_of(const Language& language, const Word& word) {
    Budget budget(budgets::one_word);
    std::optional<ParseTree> tree = Parser(language).tree(word, budget);
    if (!tree) throw SetupError("the grammar does not generate the word");
    return std::move(*tree);
}

std::size_t rules_in(const ParseTree& tree) {
    return filtered(tree.nodes, [](const ParseTree::Node& node) { return node.rule >= 0; }).size();
}

std::string derivation_answer(const ParseTree& tree, bool is_leftmost) {
    return join(mapped(derivation_of(tree, is_leftmost).forms, form_text), "\n  => ") + "\n";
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
    return !has_the_textbook_rule && ambiguity.word.size() >= 3 && ambiguity.word.size() <= 6;
}

std::string explain(const Writer& out, const Grammar& grammar, const Ambiguity& ambiguity) {
    return out.paragraph(out.say("solve-ambiguity"_message.with("word", form_of(ambiguity.word)))) +
           derivation_table(out, grammar, ambiguity.first, true) +
           derivation_table(out, grammar, ambiguity.second, true);
}

}  // namespace cfgrade
