#pragma once

#include "checker/language/ambiguity.hpp"
#include "checker/language/language.hpp"
#include "generator/tasks/task_generator.hpp"

/// What the tasks that rest on a derivation tree share.
namespace cfgrade {

/// Throws InputError if the word is not in the language.
ParseTree tree_of(const Language& language, const Word& word);
std::size_t rules_in(const ParseTree& tree);
std::string derivation_answer(const ParseTree& tree, bool is_leftmost);
/// Whether most steps of the derivation have several nonterminals to choose from, and so are wrong in the other order.
bool order_matters_mostly(const ParseTree& tree, bool is_leftmost);
/// With the tree below it.
std::string derivation_table(const Writer& out, const Grammar& grammar, const ParseTree& tree, bool is_leftmost);

/// Whether it takes a search to find: no rule has the textbook's shape X → X … X, and the word is not very short.
/// The derivations still fit on a page.
bool is_subtle(const Grammar& grammar, const Ambiguity& ambiguity);
/// Grammars that look alike, of which each is subtly ambiguous or else is LL(1) from one of its ends.
Grammar draw_ambiguous_grammar(const Shape& shape, Random& random);
Grammar draw_ambiguous_or_not(const Shape& shape, Random& random);
/// Both leftmost derivations, with their trees.
std::string explain(const Writer& out, const Grammar& grammar, const Ambiguity& ambiguity);

template <bool IsLeftmost>
class DerivationSolution : public StepSolution {
public:
    DerivationSolution(const Problem& problem, const Start& /*start*/)
        : tree_(tree_of({problem.grammar()}, problem.word())) {}

    [[nodiscard]] std::size_t size() const override { return rules_in(tree_); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override {
        return derivation_answer(tree_, IsLeftmost);
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        return out.paragraph(out.say(IsLeftmost ? "solve-leftmost"_message : "solve-rightmost"_message)) +
               derivation_table(out, problem.grammar(), tree_, IsLeftmost);
    }

    /// Somewhere there must be a choice of nonterminals.
    [[nodiscard]] bool has_work(const Problem& /*problem*/) const override {
        return derivation_of(tree_, true).rules != derivation_of(tree_, false).rules;
    }

    [[nodiscard]] bool exposes_mistakes(const Problem& /*problem*/) const override {
        return order_matters_mostly(tree_, true) && order_matters_mostly(tree_, false);
    }

private:
    ParseTree tree_;
};

}  // namespace cfgrade
