#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "checker/language/counting.hpp"
#include "checker/language/form_sets.hpp"
#include "checker/language/preparation.hpp"
#include "checker/language/word_classes.hpp"
#include "model/budget.hpp"
#include "model/indexed_grammar.hpp"

/// The certificates behind the verdict `proved`, and their checker. Nothing that searches for them is trusted.
///
/// To show L(G) ⊆ L(H), symbols are numbered apart: first H's own, then a *subject* for each nonterminal of the grammar
/// that the induction runs over. That is G for the claims, and H itself for the lemmas.
namespace cfgrade {

/// Replaces the right side of a rule, found at `at` in a form, by its left side.
struct Reduction {
    enum class Source {
        rule,        ///< of H
        hypothesis,  ///< a claim α X β ⊆ Z of the same induction, read as Z → α X β
        lemma,       ///< the same, with H's own symbol for the subject; for claims only
    };

    Source source;
    std::size_t index;
    std::size_t at;
};

/// Why a form derives only words of a nonterminal: it reduces to it, or does so in each case of one of its
/// nonterminals.
struct Argument {
    std::vector<Reduction> reductions = {};
    std::optional<std::size_t> split = {};
    std::vector<Argument> cases = {};  ///< one for each rule of the nonterminal at `split`
};

/// before · subject · after ⊆ target, with an argument for each rule of the subject.
struct Claim {
    Symbols before;
    int subject;  ///< as numbered in its own grammar
    Symbols after;
    int target;
    std::vector<Argument> arguments = {};
};

/// Why all words of G are in a counting language, whose own grammar can then stand in for G.
struct Counting {
    CountingLanguage language;
    std::vector<WeightRange> ranges;  ///< by symbol of G
    CountingStyle style = CountingStyle::debts;
    End read_from = End::left;
};

/// How to get another grammar with all the words of G, over which the induction is easier. By default it is G itself.
struct StandIn {
    std::optional<Counting> counting = {};
    std::optional<WordClasses> classes = {};
};

struct Inclusion {
    std::vector<Claim> lemmas;
    std::vector<Claim> claims;  ///< the first is start ⊆ start
    StandIn stand_in = {};
};

/// What is left to derive after some prefix: a set of sentential forms.
using Residual = std::set<Symbols>;

/// Pairs of residuals that agree on ε and lead only to one another. The first is the pair of starts.
struct Bisimulation {
    bool is_mirrored = false;
    std::vector<std::pair<Residual, Residual>> pairs;
};

/// The same with regular sets of forms, each pair with the end at which its words are read next.
using TwoEndedBisimulation = std::map<std::pair<FormSet, FormSet>, End>;

/// Two grammars without the empty word, over one alphabet, and what shows them equal.
struct Proof {
    IndexedGrammar first;
    IndexedGrammar second;
    bool agree_on_epsilon;
    std::optional<Inclusion> first_in_second = {};
    std::optional<Inclusion> second_in_first = {};
    std::optional<Bisimulation> bisimulation = {};
    std::optional<TwoEndedBisimulation> from_both_ends = {};
    Frame frame = {};  ///< what was taken off all words of both languages
};

[[nodiscard]] bool proves_inclusion(const Inclusion& certificate, const IndexedGrammar& g, const IndexedGrammar& h);
[[nodiscard]] bool proves_equality(const Proof& proof);

/// The grammar that the claims are about; nothing unless it is known to have all words of `g`.
std::optional<IndexedGrammar> subjects_of(const StandIn& stand_in, const IndexedGrammar& g);
/// `form`, which is over `subjects`, with its nonterminals numbered as subjects beside `h`.
Symbols as_subjects(Symbols form, const IndexedGrammar& subjects, const IndexedGrammar& h);
/// The right sides of a symbol that is numbered that way.
std::vector<Symbols> cases_of(int symbol, const IndexedGrammar& subjects, const IndexedGrammar& h);

/// The residual after `letter`. Throws BudgetExhausted, for instance on left recursion.
Residual residual_after(const Residual& residual, int letter, const IndexedGrammar& grammar, Budget& budget);
IndexedGrammar mirrored(IndexedGrammar grammar);

}  // namespace cfgrade
